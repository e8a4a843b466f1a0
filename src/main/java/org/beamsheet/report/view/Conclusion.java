package org.beamsheet.report.view;
import org.beamsheet.trace.Check;

/** The quantities of {@link Conclusions}, in their order. */
enum Conclusion {
  MOMENT("M", "u", ", kNm"),
  TORSION("T", "u", ", kNm"),
  AXIAL_FORCE("P", "u", ", kN"),
  TENSION_STEEL("A", "st", " required / provided, mm²"),
  COMPRESSION_STEEL("A", "sc", " required / provided, mm²"),
  TOP_BARS("", "", "Top bars"),
  BOTTOM_BARS("", "", "Bottom bars"),
  SIDE_BARS("", "", "Side bars"),
  MOMENT_RATIO("M", "u", " / resistance"),
  SHEAR("V", "u", ", kN"),
  STIRRUPS("", "", "Stirrups"),
  SPAN_DEPTH("", "", "Span ÷ depth / limit"),
  DEFLECTION("", "", "Deflection / limit, mm"),
  CRACK_WIDTH("", "", "Crack width / limit, mm"),
  REACTION("", "", "Reaction, dead / imposed, kN"),
  FACTORED_REACTION("", "", "Reaction, factored, kN"),
  OTHER("", "", "Other checks");

  private final String symbol;
  private final String subscript;
  private final String rest;

  Conclusion(String symbol, String subscript, String rest) {
    this.symbol = symbol;
    this.subscript = subscript;
    this.rest = rest;
  }

  Conclusions.Heading heading() {
    return new Conclusions.Heading(symbol, subscript, rest);
  }

  /** The quantity that a check judges. One that judges none of them is named if it fails. */
  static Conclusion judgedBy(Check check) {
    return switch (check.rule().key()) {
      case "flexure" -> MOMENT_RATIO;
      case "tension_steel" -> TENSION_STEEL;
      case "compression_steel" -> COMPRESSION_STEEL;
      case "shear_stress" -> SHEAR;
      case "shear", "torsion", "minimum_stirrups", "stirrup_spacing" -> STIRRUPS;
      case "deflection" -> SPAN_DEPTH;
      case "deflection_final" -> DEFLECTION;
      case "crack" -> CRACK_WIDTH;
      default -> OTHER;
    };
  }
}
