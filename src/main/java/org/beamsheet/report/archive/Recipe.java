package org.beamsheet.report.archive;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.beamsheet.design.result.Audit;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.design.result.ProjectDesign;
import org.beamsheet.model.Beam;
import org.beamsheet.model.SourceFile;
import org.beamsheet.report.Look;
import org.beamsheet.report.Style;
import org.jspecify.annotations.Nullable;

/**
 * How a PDF was made from its attachments: all that is needed to make it again.
 *
 * @param look each setting of the {@link Look} by name; never a path
 * @param files the project file, then each file that it names
 * @param auditTolerance present if the sheets are marked up by an audit
 */
public record Recipe(
    String version,
    Map<String, String> look,
    List<String> beams,
    List<Source> files,
    OptionalDouble auditTolerance) {
  public static final String ATTACHMENT = "beamsheet-recipe.json";
  public static final String RESULTS = "beamsheet-results.json";

  private static final String STYLE = "style";
  private static final String TEMPLATES = "templates";
  private static final String AUDIT = "audit_tolerance";
  private static final String OWN = "own";

  /** The look of the drawing set. */
  static final Map<String, String> OF_DRAWINGS = Map.of("format", "drawings");

  /** A file by the name that the project uses, and the name under which it is attached. */
  public record Source(String name, String attachment) {}

  static Recipe of(ProjectDesign design, Map<String, String> look, String version) {
    Set<String> taken = new HashSet<>(Set.of(ATTACHMENT, RESULTS));
    List<Source> files = new ArrayList<>();
    for (SourceFile file : design.project().sources()) {
      // A viewer saves an attachment under its name, so that has no folder in it.
      String plain = file.name().replaceFirst("(?s).*[/\\\\]", "");
      String name = plain;
      for (int copy = 2; !taken.add(name); copy++) {
        name = copy + "-" + plain;
      }
      files.add(new Source(file.name(), name));
    }
    List<String> beams = design.project().beams().stream().map(Beam::id).toList();
    OptionalDouble tolerance =
        design.beams().stream()
            .map(BeamDesign::audit)
            .filter(Objects::nonNull)
            .mapToDouble(Audit::tolerance)
            .findFirst();
    return new Recipe(version, look, beams, files, tolerance);
  }

  /** A new component of {@link Look} is recorded here and restored in {@link #toLook}. */
  static Map<String, String> settings(Look look) {
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put(STYLE, word(look.style()));
    settings.put(TEMPLATES, look.templates() == null ? "built-in" : OWN);
    return settings;
  }

  /** Empty if this version lacks the style. Templates come only from the one who verifies. */
  public Optional<Look> toLook(@Nullable Path templates) {
    return Arrays.stream(Style.values())
        .filter(style -> word(style).equals(look.get(STYLE)))
        .findFirst()
        .map(style -> new Look(style, templates));
  }

  /** The students' copy of a worksheet goes without them. */
  public boolean hasResults() {
    return !word(Style.QUESTIONS).equals(look.get(STYLE));
  }

  public boolean isOfDrawings() {
    return look.equals(OF_DRAWINGS);
  }

  public boolean usedOwnTemplates() {
    return OWN.equals(look.get(TEMPLATES));
  }

  private static String word(Style style) {
    return style.name().toLowerCase(Locale.ROOT);
  }

  public static Recipe parse(byte[] bytes) {
    Json json = Json.parse(bytes, ATTACHMENT);
    Map<String, String> look = new LinkedHashMap<>();
    json.get("look").fields().forEach((name, value) -> look.put(name, value.text()));
    Recipe recipe =
        new Recipe(
            json.get("version").text(),
            look,
            json.get("beams").items().stream().map(Json::text).toList(),
            json.get("files").items().stream()
                .map(file -> new Source(file.get("name").text(), file.get("attachment").text()))
                .toList(),
            json.get(AUDIT).isNumber()
                ? OptionalDouble.of(Double.parseDouble(json.get(AUDIT).text()))
                : OptionalDouble.empty());
    // The version is printed on the pages, so it must not be able to carry a sentence.
    if (!recipe.version.matches("[0-9][0-9A-Za-z.+-]{0,30}")
        || recipe.beams.isEmpty()
        || recipe.files.isEmpty()
        || recipe.auditTolerance.stream().anyMatch(share -> share < 0 || share > 1)) {
      throw SheetException.damaged("its attachment " + ATTACHMENT + " is incomplete");
    }
    return recipe;
  }

  byte[] toJson() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
      json.writeStartObject();
      json.writeStringField("version", version);
      json.writeObjectFieldStart("look");
      for (Map.Entry<String, String> setting : look.entrySet()) {
        json.writeStringField(setting.getKey(), setting.getValue());
      }
      json.writeEndObject();
      if (auditTolerance.isPresent()) {
        json.writeNumberField(AUDIT, auditTolerance.getAsDouble());
      }
      json.writeFieldName("beams");
      json.writeArray(beams.toArray(String[]::new), 0, beams.size());
      json.writeArrayFieldStart("files");
      for (Source file : files) {
        json.writeStartObject();
        json.writeStringField("name", file.name());
        json.writeStringField("attachment", file.attachment());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    return out.toByteArray();
  }
}
