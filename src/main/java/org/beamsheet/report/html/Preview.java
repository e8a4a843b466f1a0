package org.beamsheet.report.html;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.beamsheet.design.result.ProjectDesign;
import org.beamsheet.report.Style;
import org.beamsheet.report.view.Anchors;
import org.beamsheet.report.view.BeamSheet;
import org.beamsheet.report.view.Binder;
import org.beamsheet.report.view.Part;
import org.beamsheet.report.view.ProjectView;
import org.beamsheet.report.view.Row;
import org.beamsheet.report.view.Templates;
import org.beamsheet.trace.Step;
import org.beamsheet.trace.Trace;

/**
 * One beam's sheet for a browser, as a column of strips. A strip is set only when its HTML is asked
 * for, so the strips in view are ready as soon on a long sheet as on a short one.
 */
public final class Preview {
  private static final Anchors ANCHORS = new Anchors(1);

  private final Postponed medium;
  private final Map<String, Object> model;
  private final String styles;
  private final List<Strip> strips = new ArrayList<>();
  private final Map<String, Step> steps = new LinkedHashMap<>();
  private final Set<String> aliases = new HashSet<>();

  /**
   * A row with the headings above it, or a whole part such as the summary.
   *
   * @param key unique on the sheet, and the same after an edit that keeps the row
   */
  public record Strip(String key, Supplier<String> html) {}

  /** The first beam's sheet, which loads its fonts from the given address. */
  public Preview(ProjectDesign design, Style style, String fontFolder) throws IOException {
    Binder binder = Binder.of(style, design);
    Binder.Sheets kind = binder.sheets();
    medium = new Postponed(Web.of(design.beams().get(0), kind, ANCHORS));
    model =
        Map.of(
            "project",
            ProjectView.of(design, binder),
            "abridged",
            kind == Binder.Sheets.ABRIDGED,
            "tabled",
            kind == Binder.Sheets.TABLED,
            "fontFolder",
            fontFolder,
            "web",
            true);
    styles =
        set("styles", WebFonts.scripts(WebFonts.neededBy(design.project(), Templates.BUILT_IN)));
    if (kind == Binder.Sheets.NONE || kind == Binder.Sheets.KEY) {
      Part.fill(binder.front(), medium).forEach(part -> add(part.name(), "part", part));
    }
    if (kind != Binder.Sheets.NONE) {
      BeamSheet sheet = binder.sheetsAlone().sheet(design, 0, medium, Templates.BUILT_IN);
      add("head", "head", sheet);
      addBlocks(sheet.blocks(), design.beams().get(0).trace());
      add("closing", "closing", sheet);
    }
  }

  /** A block with no anchor is known by how far it follows the last that has one. */
  private void addBlocks(List<List<Row>> blocks, Trace trace) {
    Map<String, Step> byAnchor = new HashMap<>();
    trace.steps().forEach(step -> byAnchor.put(ANCHORS.step(step.id()), step));
    Map<String, Integer> counts = new HashMap<>();
    String lastAnchor = "";
    for (List<Row> block : blocks) {
      List<String> anchors = block.stream().flatMap(row -> Anchors.in(row).stream()).toList();
      anchors.stream().filter(byAnchor::containsKey).forEach(id -> steps.put(id, byAnchor.get(id)));
      block.stream()
          .flatMap(Preview::alike)
          .forEach(ids -> ids.stream().skip(1).forEach(aliases::add));
      lastAnchor = anchors.isEmpty() ? lastAnchor : anchors.get(0);
      add(lastAnchor + " " + counts.merge(lastAnchor, 1, Integer::sum), "block", block);
    }
  }

  /** The anchors of each item or cell of a standard sheet's row. */
  private static Stream<List<String>> alike(Row row) {
    if (row instanceof Row.Tabulated table) {
      return table.quantities().stream()
          .flatMap(line -> line.cells().stream())
          .map(Row.Cell::anchors);
    }
    return row instanceof Row.Numbered line
        ? line.items().stream().map(Row.Item::anchors)
        : Stream.empty();
  }

  private void add(String key, String macro, Object content) {
    strips.add(new Strip(key, () -> medium.fillIn(set(macro, content))));
  }

  private String set(String macro, Object content) {
    Map<String, Object> whole = new HashMap<>(model);
    whole.putAll(Map.of("strip", macro, "content", content));
    StringWriter html = new StringWriter();
    try {
      Templates.BUILT_IN.write("preview.ftl", whole, html);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return html.toString().strip();
  }

  /** The style sheet. */
  public String styles() {
    return styles;
  }

  public List<Strip> strips() {
    return List.copyOf(strips);
  }

  /** The steps that this style shows, in its order, by the ids of their elements. */
  public Map<String, Step> steps() {
    return Collections.unmodifiableMap(steps);
  }

  /** Whether the step with this anchor is shown by another that has the same working. */
  public boolean isAlias(String anchor) {
    return aliases.contains(anchor);
  }
}
