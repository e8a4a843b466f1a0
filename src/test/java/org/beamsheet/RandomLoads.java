package org.beamsheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.beamsheet.design.LoadPath;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.input.project.ProjectReader;

/** Seeded projects in which a beam G carries a beam S and every other kind of vertical load. */
public final class RandomLoads {
  private static final List<String> ENDS =
      List.of(
          "simple",
          "simple",
          "fixed",
          "{left: simple, right: free}",
          "{left: free, right: simple}");

  private final Random random;

  public RandomLoads(long seed) {
    random = new Random(seed);
  }

  public static List<BeamDesign> design(String text) {
    return new LoadPath(ProjectReader.parse(text, "p.yaml")).designEach(design -> design);
  }

  public String project() {
    int count = 1 + random.nextInt(3);
    String ends = ENDS.get(random.nextInt(count == 1 ? 3 : ENDS.size()));
    List<Double> spans = new ArrayList<>();
    for (int span = 0; span < count; span++) {
      boolean tip =
          ends.contains(span == 0 ? "left: free" : span == count - 1 ? "right: free" : "-");
      spans.add(tip ? number(1.4, 1.8) : number(4, 6));
    }
    List<String> loads = new ArrayList<>(List.of("{dead: " + number(2, 15) + "}"));
    for (int i = random.nextInt(4); i >= 0; i--) {
      int span = random.nextInt(count);
      loads.add("{span: " + (span + 1) + ", " + load(spans.get(span)) + "}");
    }
    if (ends.contains("free")) {
      loads.add("{imposed: 5, at: tip}");
    }
    return "defaults: {concrete: M25, steel: Fe500D, exposure: moderate}\nbeams:\n"
        + "- {id: G, effective_span: "
        + spans
        + ", supports: "
        + ends
        + ", ductile: "
        + (random.nextInt(5) == 0)
        + ", section: {width: 300, depth: 550}, loads: "
        + loads
        + "}\n"
        + "- {id: S, effective_span: [4, 3.5], section: {width: 230, depth: 400}, loads: [{dead: "
        + number(5, 20)
        + "}, {imposed: 6}]}\n";
  }

  private String load(double length) {
    String at = "at: " + number(0.15 * length, 0.85 * length);
    String part =
        "from: "
            + number(0, 0.3 * length)
            + ", to: "
            + (random.nextBoolean() ? "end" : number(0.6 * length, 0.9 * length));
    return switch (random.nextInt(7)) {
      case 0 ->
          "wall: {thickness: 200, height: 3, material: fly-ash brick, plaster: 27, openings: 15}, "
              + part;
      case 1 ->
          "stair: {waist: 150, riser: 160, tread: 270, width: 1.6, imposed: school stair}, " + part;
      case 2 ->
          "slab: {thickness: 120, panel: " + number(2, 4) + ", imposed: roof with access}, " + part;
      case 3, 4 -> "reaction: S, support: " + (1 + random.nextInt(3)) + ", " + at;
      default -> "couple: {dead: " + number(-70, 70) + ", imposed: " + number(-30, 30) + "}, " + at;
    };
  }

  private double number(double least, double most) {
    return Math.round(10 * (least + (most - least) * random.nextDouble())) / 10.0;
  }
}
