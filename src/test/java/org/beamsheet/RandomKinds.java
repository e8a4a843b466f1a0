package org.beamsheet;

import static org.beamsheet.RandomBeams.join;

import java.util.Collections;

/** Seeded beams of every kind and by every method, those of the other generators among them. */
public final class RandomKinds {
  private static final String DUCTILE = "concrete: M25, steel: Fe500D, ductile: true";

  private RandomKinds() {}

  public static String any(RandomBeams random) {
    return switch (random.pick(0, 0, 1, 2, 2)) {
      case 0 -> random.anyKind();
      case 1 -> section(random);
      default -> loaded(random);
    };
  }

  /** A beam with spans and loads. */
  public static String loaded(RandomBeams random) {
    return switch (random.pick(0, 0, 0, 1, 1, 1, 2, 3, 4, 5, 6, 7, 8)) {
      case 0 -> RandomLines.any(random);
      case 1 -> singleSpan(random);
      case 2 -> random.pick(random.simpleSpan(), random.cantilever(), random.flangedSpan());
      case 3 -> ductileSpan(random);
      case 4 -> bentUp(random);
      case 5 -> tabulated(random);
      case 6 -> longSpan(random);
      case 7 -> crowded(random);
      default -> join(random.materials(), "span: " + random.number(3, 8), random.loads(30));
    };
  }

  /** One load case on a section whose effective depth is stated and whose bars are not. */
  public static String section(RandomBeams random) {
    int width = random.width();
    int depth = random.depth();
    String size =
        "section: {width: "
            + width
            + ", depth: "
            + depth
            + ", effective_cover: "
            + random.pick(50, 65);
    String actions = "actions: {" + random.actions(width, depth);
    String axial = random.axialForce(width, depth);
    String torsion = "torsion: " + random.number(0.1, 0.6e-6 * width * width * depth);
    return switch (random.pick(0, 0, 1, 2, 3, 4)) {
      case 0 -> join(random.materials(), size + "}", actions + "}", flexureMethod(random));
      case 1 ->
          join(
              random.materials(),
              size,
              random.flange(width) + "}",
              join(actions, random.pick("", axial)) + "}");
      case 2 ->
          join(
              random.materials(),
              size + "}",
              actions,
              axial + "}",
              "method: {axial: " + random.pick("equilibrium", "quick", "equal-steel") + "}");
      case 3 -> join(random.materials(), size + "}", actions, torsion + "}");
      default -> join(DUCTILE, size + "}", actions + "}");
    };
  }

  private static String flexureMethod(RandomBeams random) {
    return random.pick(
        "",
        "method: {flexure: sp16-table}",
        "method: {flexure: sp16-chart}",
        "method: {compare: true}",
        "method: {steel_curve: " + random.pick("elastic-plastic", "table-f") + "}",
        "method: {displaced_concrete: ignore}");
  }

  /** A simple span or a cantilever under any shape of load. */
  public static String singleSpan(RandomBeams random) {
    int depth = random.depth();
    boolean cantilever = random.pick(true, false, false);
    double span =
        cantilever
            ? random.number(depth * 0.002, depth * 0.005)
            : random.number(depth * 0.006, depth * 0.015);
    return join(
        random.materials(),
        random.size(random.pick(230, 250, 300, 400), depth),
        cantilever ? "supports: cantilever" : "",
        random.pick("clear_span", "effective_span") + ": " + span,
        "support_width: " + random.pick(230, 300, 450),
        "loads: ["
            + join(
                "{dead: " + random.number(2, depth / 20.0) + "}",
                anyLoad(random, span, depth, cantilever))
            + "]",
        random.pick(
            flexureMethod(random),
            "method: {shear_at: " + random.pick("face", "d-from-face", "d-from-face") + "}",
            random.pick(
                "method: {deflection: calculated}",
                "method: {crack_width: true}",
                "method: {stress_block: rectangular}")),
        random.pick(
            "",
            "",
            "",
            "bars: {stirrups: 2L-8@" + random.pick(150, 200, 250) + "}",
            "bars: {bottom: " + random.bars() + ", top: " + random.bars() + "}"));
  }

  private static String anyLoad(RandomBeams random, double span, int depth, boolean cantilever) {
    double force = random.number(5, depth / 6.0);
    double near = random.number(0.3, 0.3 + 0.2 * span);
    return random.pick(
        "{imposed: " + random.number(1, depth / 30.0) + "}",
        "{wall: {thickness: 230, height: " + random.number(1, 3) + ", material: brick}}",
        "{slab: {thickness: 125, panel: "
            + random.number(3, 6)
            + ", finishes: 1, imposed: classroom}}",
        "{imposed: " + force + ", at: " + random.number(0.1, span) + "}",
        "{dead: " + force + ", at: " + (cantilever ? span : 0) + "}",
        "{dead: "
            + Math.round(5 * force)
            + ", from: "
            + near
            + ", to: "
            + Math.round(100 * near + 15) / 100.0
            + "}",
        "{imposed: ["
            + random.number(0, 20)
            + ", "
            + random.number(1, 20)
            + "], from: 0, to: "
            + span
            + "}");
  }

  /** Where its supports are not given, its ends are joints. */
  private static String ductileSpan(RandomBeams random) {
    int depth = random.pick(450, 500, 600, 700);
    return join(
        DUCTILE,
        random.size(random.pick(250, 300, 350), depth),
        "clear_span: " + random.number(depth * 0.007, depth * 0.013),
        "support_width: " + random.pick(300, 450, 600),
        random.pick("", "", "supports: fixed", "supports: simple"),
        random.pick("", "construction: frame"),
        random.loads(depth / 18.0));
  }

  private static String bentUp(RandomBeams random) {
    int depth = random.pick(450, 550, 650);
    return join(
        random.materials(),
        random.size(300, depth),
        "clear_span: " + random.number(depth * 0.006, depth * 0.01),
        "support_width: 300",
        random.loads(depth / 9.0),
        "bars: {bottom: 4-20, top: 2-12, stirrups: " + random.pick("2L-8", "2L-8@200", "2L-8@275"),
        "bent_up: {bars: 2-" + random.pick(12, 20) + ", angle: " + random.pick(45, 60) + "}}");
  }

  private static String tabulated(RandomBeams random) {
    int depth = random.pick(400, 500, 600);
    double span = random.number(depth * 0.008, depth * 0.013);
    return join(
        random.materials(),
        random.size(random.pick(230, 300), depth),
        "span: " + Collections.nCopies(random.pick(3, 4), span),
        random.loads(depth / 16.0),
        "method: {"
            + random.pick("analysis: coefficients", "analysis: coefficients", "redistribution: 30")
            + "}");
  }

  /** Long enough to need laps and side bars. */
  private static String longSpan(RandomBeams random) {
    return join(
        random.materials(),
        random.size(random.pick(350, 400), random.pick(900, 1000, 1100)),
        "span: " + random.number(10.5, 13.5),
        "support_width: 450",
        random.loads(25),
        random.pick("", "", "method: {compare: true}"));
  }

  /** Near the most that its section can take, where a search for bars is likeliest to give up. */
  public static String crowded(RandomBeams random) {
    int width = random.pick(230, 250, 300);
    int depth = random.pick(400, 450, 500, 550);
    boolean cantilever = random.pick(true, false, false);
    double span = random.number(depth * 0.01, depth * 0.015) / (cantilever ? 2.5 : 1);
    double moment = random.number(3, 5.5) * width * depth * depth / 1e6;
    double load = moment * (cantilever ? 2 : 8) / (1.5 * span * span);
    return join(
        "concrete: M" + random.pick(25, 30) + ", steel: Fe" + random.pick(415, 500),
        random.size(width, depth),
        cantilever ? "supports: cantilever" : random.pick("", "", "supports: fixed"),
        "effective_span: " + Math.round(span * 100) / 100.0,
        "support_width: " + random.pick(230, 450),
        "loads: ["
            + join(
                "{dead: " + Math.round(0.6 * load) + "}, {imposed: " + Math.round(0.3 * load) + "}",
                random.pick("", "{dead: 10, at: 1}"))
            + "]",
        random.pick("", "method: {deflection: calculated, crack_width: true}"),
        random.pick("", "bars: {stirrups: 2L-8@" + random.pick(150, 210) + "}"));
  }

  /** Loads, with a torque and perhaps an axial force that act all along. */
  public static String twisted(RandomBeams random) {
    int width = random.pick(300, 350, 400);
    int depth = random.pick(500, 600, 700);
    return join(
        random.materials(),
        random.size(width, depth),
        "clear_span: " + random.number(depth * 0.006, depth * 0.012),
        "support_width: 450",
        random.pick("", "supports: fixed"),
        random.loads(depth / 20.0),
        "actions: {"
            + join(
                "torsion: " + random.number(1, 20),
                random.pick("", "axial: " + random.number(-150, 250)))
            + "}");
  }
}
