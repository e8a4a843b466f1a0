package org.beamsheet.verify;

import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfName;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The entries that bear on the whole document, of which only the harmless are allowed. */
final class Catalogue {
  private static final String OURS = "Type Pages Names AF Outlines PageMode Metadata OutputIntents";
  private static final String FROM_SIGNING = "AcroForm DSS Perms Legal Version Extensions";
  private static final String FROM_SAVING = "Lang MarkInfo PageLayout OpenAction ViewerPreferences";
  private static final String PREFERENCES =
      "Type DisplayDocTitle Direction FitWindow CenterWindow PrintScaling Duplex";

  private Catalogue() {}

  static void check(PdfDictionary catalogue, Oddities oddities) {
    oddities.allowOnly(
        String.join(" ", OURS, FROM_SIGNING, FROM_SAVING), catalogue, "its catalogue");
    allowOnly("EmbeddedFiles", catalogue.getAsDict(PdfName.NAMES), "its list of names", oddities);
    allowOnly("DocMDP UR3", catalogue.getAsDict(PdfName.PERMS), "its permissions", oddities);
    allowOnly(
        PREFERENCES, catalogue.getAsDict(PdfName.VIEWERPREFERENCES), "its preferences", oddities);
    oddities.unless(
        !(catalogue.getDirectObject(PdfName.OPENACTION) instanceof PdfDictionary action)
            || isJump(action),
        "a script or an action that runs when it is opened");
  }

  private static void allowOnly(
      String keys, @Nullable PdfDictionary part, String where, Oddities oddities) {
    if (part != null) {
      oddities.allowOnly(keys, part, where);
    }
  }

  private static boolean isJump(PdfDictionary action) {
    return PdfName.GOTO.equals(action.getAsName(PdfName.S))
        && Set.of(PdfName.TYPE, PdfName.S, PdfName.D).containsAll(action.getKeys());
  }
}
