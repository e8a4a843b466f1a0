package org.beamsheet;

import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamsheet.input.project.ProjectReader;
import org.beamsheet.model.Beam;

/** Seeded beams of every kind, written as a user would write them. Some are meant to fail. */
public final class RandomBeams {
  private final Random random;

  public RandomBeams(long seed) {
    random = new Random(seed);
  }

  public static List<Beam> sample(long seed, int count) {
    return new RandomBeams(seed).beams(count, RandomBeams::anyKind);
  }

  public List<Beam> beams(int count, Function<RandomBeams, String> kind) {
    StringBuilder yaml = new StringBuilder("beams:\n");
    for (int i = 1; i <= count; i++) {
      yaml.append("  - {id: R").append(i).append(", ").append(kind.apply(this)).append("}\n");
    }
    return ProjectReader.parse(yaml.toString(), "random.yaml").beams();
  }

  /** One beam from the keys inside its braces. */
  public static Beam beam(String keys) {
    return new RandomBeams(0).beams(1, unused -> keys).get(0);
  }

  public String anyKind() {
    return switch (random.nextInt(12)) {
      case 0 -> simpleSpan();
      case 1 -> cantilever();
      case 2 -> section();
      case 3 -> givenBars();
      case 4 -> flanged();
      case 5 -> flangedSpan();
      case 6 -> axial();
      case 7 -> torsion();
      case 8 -> loadCases();
      case 9 -> capacity();
      case 10 -> sized();
      default -> textbookOptions();
    };
  }

  public String flanged() {
    int width = width();
    int depth = depth();
    return join(
        materials(),
        size(width, depth, flange(width)),
        "actions: {" + join(actions(width, depth), pick("", "", axialForce(width, depth))) + "}");
  }

  public String flangedSpan() {
    int depth = depth();
    String flange =
        "flange: {thickness: "
            + pick(100, 120, 150)
            + ", spacing: "
            + pick(1000, 2500, 3500)
            + pick("", ", shape: L", ", isolated: true")
            + "}";
    return join(
        materials(),
        size(width(), depth, flange),
        "span: " + number(depth * 0.006, depth * 0.015),
        "loads: [{slab: {thickness: 120, width: " + number(1, 5) + ", imposed: 3}}]");
  }

  public String axial() {
    int width = width();
    int depth = depth();
    String moment = pick(actions(width, depth), "moment: " + number(0, 30));
    return join(
        materials(),
        size(width, depth),
        "actions: {" + join(moment, axialForce(width, depth)) + "}",
        pick("", "", "bars: {bottom: " + bars() + ", top: " + bars() + "}"),
        pick("", "", "method: {axial: quick}", "method: {axial: equal-steel}"));
  }

  public String torsion() {
    int width = width();
    int depth = depth();
    return join(
        materials(),
        size(width, depth),
        "actions: {moment: "
            + number(-1e-6 * width * depth * depth, 2e-6 * width * depth * depth)
            + ", shear: "
            + number(0, 1e-3 * width * depth)
            + ", torsion: "
            + number(0.1, 1.2e-6 * width * width * depth)
            + "}");
  }

  public String loadCases() {
    int width = width();
    int depth = depth();
    StringJoiner cases = new StringJoiner(", ", "actions: [", "]");
    for (int i = pick(2, 3, 4); i > 0; i--) {
      String extra = pick("", "", axialForce(width, depth));
      cases.add("{" + join("name: C" + i, actions(width, depth), extra) + "}");
    }
    return join(materials(), size(width, depth), cases.toString());
  }

  public String capacity() {
    int width = width();
    int depth = depth();
    String others = join(pick("", "top: " + bars()), pick("", "stirrups: 2L-8@150"));
    return join(
        materials(),
        size(width, depth, pick("", "", flange(width))),
        pick("", "span: " + number(depth * 0.006, depth * 0.015)),
        "bars: {" + join("bottom: " + bars(), others) + "}");
  }

  public String sized() {
    return join(
        materials(),
        pick("", "section: {width: " + width() + "}", "section: {width_ratio: 0.5}"),
        pick("actions: {" + actions(250, 500) + "}", "span: " + number(3, 9) + ", " + loads(30)));
  }

  public String textbookOptions() {
    return join(
        pick(section(), givenBars()),
        "method: {"
            + pick(
                "steel_curve: elastic-plastic",
                "steel_curve: table-f",
                "displaced_concrete: ignore",
                "over_reinforced: cap",
                "stress_block: rectangular",
                "stress_block: {curve: linear, ultimate_strain: 0.003}")
            + "}");
  }

  public String flange(int webWidth) {
    return "flange: {width: "
        + (webWidth + pick(200, 600, 1200))
        + ", thickness: "
        + pick(75, 100, 120, 150)
        + "}";
  }

  public String axialForce(int width, int depth) {
    return "axial: " + Math.round(number(-2.5, 2) * width * depth / 1e3);
  }

  public String simpleSpan() {
    int depth = depth();
    return join(
        materials(),
        size(width(), depth),
        pick("span", "clear_span", "effective_span") + ": " + number(depth * 0.005, depth * 0.017),
        "support_width: " + pick(230, 300, 450),
        loads(depth / 12.0),
        pick("", "", "method: {shear_at: face}", "method: {shear_at: d-from-face}"));
  }

  public String cantilever() {
    int depth = depth();
    return join(
        materials(),
        size(width(), depth),
        "supports: cantilever",
        "clear_span: " + number(depth * 0.0015, depth * 0.006),
        loads(depth / 12.0));
  }

  public String section() {
    int width = width();
    int depth = depth();
    return join(materials(), size(width, depth), "actions: {" + actions(width, depth) + "}");
  }

  public String givenBars() {
    int width = width();
    int depth = depth();
    String stirrups = pick("", ", stirrups: 2L-8", ", stirrups: 2L-8@150", ", stirrups: 2L-10@200");
    return join(
        materials(),
        size(width, depth),
        "actions: {" + actions(width, depth) + "}",
        "bars: {bottom: " + bars() + ", top: " + bars() + stirrups + "}");
  }

  public String actions(int width, int depth) {
    double moment = number(0.02, 4.5) * width * depth * depth / 1e6 * pick(1, 1, -1);
    return "moment: "
        + Math.round(moment * 100) / 100.0
        + ", shear: "
        + Math.round(number(0.05, 2.6) * width * depth / 1e3);
  }

  public String bars() {
    String layer = pick(2, 3, 3, 4) + "-" + pick(12, 16, 20, 25);
    return random.nextInt(5) == 0 ? "[" + layer + ", 2-16]" : layer;
  }

  public String materials() {
    return join(
        "concrete: M" + pick(20, 25, 25, 30, 35, 40, 50, 60),
        "steel: Fe" + pick("250", "415", "415", "500", "500D", "550", "600"),
        pick("", "", "", "exposure: moderate", "cover: 35", "fire_rating: 2"));
  }

  public String size(int width, int depth) {
    return size(width, depth, "");
  }

  public String size(int width, int depth, String moreKeys) {
    return "section: {width: "
        + width
        + ", depth: "
        + depth
        + pick("", ", effective_cover: 50", ", effective_cover: 65")
        + (moreKeys.isEmpty() ? "" : ", " + moreKeys)
        + "}";
  }

  public String loads(double most) {
    return "loads: [{dead: " + number(1, most) + "}, {imposed: " + number(0.5, most / 2) + "}]";
  }

  public int width() {
    return pick(200, 230, 250, 300, 350, 400, 600);
  }

  public int depth() {
    return 300 + 25 * random.nextInt(27);
  }

  public double number(double from, double to) {
    return Math.round((from + random.nextDouble() * (to - from)) * 100) / 100.0;
  }

  @SafeVarargs
  public final <T> T pick(T... options) {
    return options[random.nextInt(options.length)];
  }

  public static String join(String... keys) {
    return Stream.of(keys).filter(key -> !key.isEmpty()).collect(Collectors.joining(", "));
  }
}
