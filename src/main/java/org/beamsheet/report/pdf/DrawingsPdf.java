package org.beamsheet.report.pdf;

import com.lowagie.text.Image;
import com.lowagie.text.pdf.PdfContentByte;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.CRC32;
import org.beamsheet.design.result.ProjectDesign;
import org.beamsheet.drawing.Drawing;
import org.beamsheet.drawing.DrawingSet;
import org.beamsheet.model.Submission;
import org.beamsheet.report.archive.Archive;
import org.beamsheet.report.view.ScriptFont;

/** Writes the drawing set. Like the calculations, it carries its input and can be verified. */
public final class DrawingsPdf {
  private DrawingsPdf() {}

  /**
   * Leaves the stream open, and returns a warning if some characters could not be printed.
   *
   * @param version the current one, or that of a PDF with which this is to be compared
   */
  public static List<String> write(ProjectDesign design, String version, OutputStream out)
      throws IOException {
    Archive archive = Archive.ofDrawings(design, version);
    Fonts fonts = new Fonts();
    fonts.add(ScriptFont.added(design.project()));
    DrawingSet.Sheets set = DrawingSet.onSheets(design);
    Submission.Logo logo = design.project().submission().firm().logo();
    Image picture = logo == null ? null : Pictures.of(logo);
    WatchedStream watched = new WatchedStream(out);
    try {
      Press press = new Press(watched, new Device(fonts), new Foot(fonts, archive.foot()));
      String title =
          (design.titleBlock().title() + " – Beam reinforcement").replaceFirst("^ – ", "");
      for (Drawing sheet : set.sheets()) {
        PdfContentByte page = press.blankPage(sheet.width(), sheet.height(), title);
        page.saveState();
        new DrawingPainter(page, fonts).paint(sheet, 1);
        page.restoreState();
        if (picture != null) {
          paint(page, picture, set);
        }
      }
      CRC32 fingerprint = new CRC32();
      fingerprint.update((title + archive.foot()).getBytes(StandardCharsets.UTF_8));
      press.close(archive, fingerprint.getValue());
    } finally {
      watched.throwIfFailed();
    }
    return fonts.warnings();
  }

  private static void paint(PdfContentByte page, Image logo, DrawingSet.Sheets set) {
    double scale = set.logoSide() / Math.max(logo.getWidth(), logo.getHeight());
    double height = scale * logo.getHeight();
    page.addImage(
        logo,
        (float) (scale * logo.getWidth()),
        0,
        0,
        (float) height,
        (float) set.logo().x(),
        (float) (DrawingSet.HEIGHT - set.logo().y() - height));
  }
}
