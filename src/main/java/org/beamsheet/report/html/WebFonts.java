package org.beamsheet.report.html;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.beamsheet.model.Project;
import org.beamsheet.report.view.FontFiles;
import org.beamsheet.report.view.ScriptFont;
import org.beamsheet.report.view.Templates;

/** The fonts that an HTML file carries in itself, in Base64. */
final class WebFonts {
  private WebFonts() {}

  /** The sheets' own faces by name, and under "scripts" the others, each with "bold" and "data". */
  static Map<String, Object> of(List<ScriptFont> scripts) {
    Map<String, Object> fonts = new HashMap<>();
    for (String face : List.of("regular", "italic", "bold", "math")) {
      fonts.put(face, encode(FontFiles.read(face + ".woff2")));
    }
    fonts.put("scripts", scripts(scripts));
    return fonts;
  }

  static List<Map<String, Object>> scripts(List<ScriptFont> scripts) {
    return scripts.stream()
        .map(
            font ->
                Map.<String, Object>of("bold", font.bold(), "data", encode(font.file().bytes())))
        .toList();
  }

  /** The fonts that a project needs, the most wanted last, which is where a browser looks first. */
  static List<ScriptFont> neededBy(Project project, Templates templates) throws IOException {
    List<ScriptFont> fonts = new ArrayList<>(ScriptFont.added(project));
    // The model is all records, so its string holds every word that the user wrote.
    Stream<Object> parts =
        Stream.concat(Stream.of(project.with(List.of())), project.beams().stream());
    if (parts.map(Object::toString).anyMatch(ScriptFont::hasDevanagari)
        || templates.hasDevanagari()) {
      fonts.addAll(ScriptFont.devanagari("woff2"));
    }
    Collections.reverse(fonts);
    return fonts;
  }

  private static String encode(byte[] font) {
    return Base64.getEncoder().encodeToString(font);
  }
}
