package org.beamsheet.design.beam.geometry;

import static java.util.Objects.requireNonNull;
import static org.beamsheet.trace.Unit.MM;

import org.beamsheet.codes.is456.FlangedFlexure;
import org.beamsheet.design.section.SectionData;
import org.beamsheet.model.Flange;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Chapter;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;

/** The effective width of a flange: as given, or by clause 23.1.2. */
public final class FlangeWidth {
  /** A given width may have been rounded, or found from a slightly longer span. */
  private static final double ROUNDED_UP = 1.01;

  private FlangeWidth() {}

  /** Absent for a rectangular section. {@code l0} is the distance between zero moments. */
  public static Value record(Calc calc, SectionData data, Value l0, Value d) {
    Flange flange = data.spec().section().flange();
    if (flange == null) {
      return Value.absent("bf");
    }
    if (l0.isAbsent()) {
      calc.heading(Chapter.DATA, "Flange");
    } else {
      calc.subheading("Flange");
    }
    if (flange.spacing() != null && l0.isAbsent()) {
      throw calc.stop(FlangedFlexure.HAS_FLANGE, Text.of("the effective width needs a span"));
    }
    return width(calc, data, spacing(calc, flange), l0, d);
  }

  /** Absent where the effective width is given instead. */
  public static Value spacing(Calc calc, Flange flange) {
    Double spacing = flange.spacing();
    String title = flange.isolated() ? "Actual width of the flange" : "Spacing of the ribs";
    return spacing == null ? Value.absent("sr") : calc.input("sr", title, spacing, MM);
  }

  /** The width alone, for a section that has a flange. */
  public static Value width(Calc calc, SectionData data, Value spacing, Value l0, Value d) {
    Flange flange = requireNonNull(data.spec().section().flange());
    Value bf =
        spacing.isAbsent()
            ? calc.input("bf", "Effective width of the flange", requireNonNull(flange.width()), MM)
            : calc.apply(formula(flange), l0.as("l0"), spacing, data);
    if (bf.number() < data.width() || flange.thickness() >= d.number()) {
      throw calc.stop(
          FlangedFlexure.HAS_FLANGE,
          Text.of("{=} and {=} on a web of {=} and {=}", bf, data.get("Df"), data.get("b"), d));
    }
    return bf;
  }

  /** A width that is given is used as given, so one that the span does not allow is pointed out. */
  static void compareGiven(Calc calc, SectionData data, Value l0) {
    Flange flange = data.spec().section().flange();
    Double given = flange == null ? null : flange.width();
    if (flange == null || given == null) {
      return;
    }
    Formula rule =
        flange.shape() == Flange.Shape.T ? FlangedFlexure.T_WIDTH : FlangedFlexure.L_WIDTH;
    Value farApart = Value.constant(2 * given, MM).as("sr");
    double most = Math.ceil(rule.unrounded(l0.as("l0"), farApart, data));
    if (given > ROUNDED_UP * most) {
      calc.warn(
          rule.clause(),
          "The flange is given as {} mm wide, and is used so, but the span allows only {} mm. Give its spacing instead of its width.",
          given,
          most);
      calc.notChecked("The beam with the narrower flange that clause 23.1.2 allows.");
    }
  }

  private static Formula formula(Flange flange) {
    if (flange.shape() == Flange.Shape.T) {
      return flange.isolated() ? FlangedFlexure.ISOLATED_T_WIDTH : FlangedFlexure.T_WIDTH;
    }
    return flange.isolated() ? FlangedFlexure.ISOLATED_L_WIDTH : FlangedFlexure.L_WIDTH;
  }
}
