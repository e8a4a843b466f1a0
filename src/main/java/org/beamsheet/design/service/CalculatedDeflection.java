package org.beamsheet.design.service;

import static org.beamsheet.trace.Clause.is456;
import static org.beamsheet.trace.Unit.MM;
import static org.beamsheet.trace.Unit.PERCENT;

import java.util.Map;
import org.beamsheet.codes.is456.Deflection;
import org.beamsheet.codes.is456.ElasticSection;
import org.beamsheet.design.result.Result;
import org.beamsheet.design.result.Results;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Digits;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Operands;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;
import org.jspecify.annotations.Nullable;

/** The deflection of a span by Annex C, against both limits of 23.2. */
public final class CalculatedDeflection {
  /** Per cent. Enough for homes, offices and schools. */
  private static final double USUAL_PERMANENT_SHARE = 50;

  private final Calc calc;
  private final ServiceSpan span;
  private final ServiceSection middle;
  private final Value ec;
  private final Stiffness stiffness;

  private CalculatedDeflection(
      Calc calc,
      ServiceSpan span,
      ServiceSection middle,
      @Nullable ServiceSection left,
      @Nullable ServiceSection right) {
    this.calc = calc;
    this.span = span;
    this.middle = middle;
    calc.subheading("Short-term deflection");
    ec = calc.apply(ElasticSection.MODULUS, middle.section().data());
    stiffness = new Stiffness(calc, span, middle, left, right);
  }

  /**
   * Records the working under subheadings of its own.
   *
   * @param middle the section of greatest sagging, or the root of a cantilever
   * @param left the hogging section at that end, if it is continuous; so too {@code right}
   */
  public static void record(
      Calc calc,
      ServiceSpan span,
      ServiceSection middle,
      @Nullable ServiceSection left,
      @Nullable ServiceSection right,
      Results results) {
    new CalculatedDeflection(calc.within("annexC", ""), span, middle, left, right).run(results);
  }

  private void run(Results results) {
    Operands cracked = stiffness.cracked(ec, "");
    Value inertia = stiffness.effective(cracked, span.total().moment(), "");
    Value immediate = calc.apply(Deflection.ELASTIC, span.total().bending().as("B"), ec, inertia);
    Value shrinkage = shrinkage();
    Value creep = creep(inertia);

    calc.subheading("Limits on the deflection");
    Value length = span.length().in(MM).as("l");
    Value total =
        calc.apply(Deflection.TOTAL, immediate.as("a_i"), shrinkage.as("a_cs"), creep.as("a_cc"));
    results.offer(
        total.number() / length.number(),
        Map.of(
            Result.DEFLECTION_SHORT,
            immediate,
            Result.DEFLECTION_SHRINKAGE,
            shrinkage,
            Result.DEFLECTION_CREEP,
            creep,
            Result.DEFLECTION_TOTAL,
            total));
    calc.checkAtMost(Deflection.FINAL, total, calc.apply(Deflection.TOTAL_LIMIT, length));
    Value later = calc.apply(Deflection.LATER, total.as("a_total"), underDeadLoad(cracked));
    calc.checkAtMost(
        Deflection.AFTER_PARTITIONS, later, calc.apply(Deflection.LATER_LIMIT, length));
    calc.notChecked(
        "Deflection from temperature, or from movement of the supports. No camber is assumed.");
  }

  private Value shrinkage() {
    calc.subheading("Shrinkage");
    Value strain =
        calc.lookUp(
            Deflection.SHRINKAGE_STRAIN,
            Deflection.USUAL_SHRINKAGE,
            Text.of("assumed, for want of test data"));
    Operands steel = middle.steel();
    Value pt = calc.apply(Deflection.TENSION_RATIO, steel);
    Value pc =
        middle.hasCompressionSteel()
            ? calc.apply(Deflection.COMPRESSION_RATIO, steel)
            : Value.absent("pc");
    double net = Digits.round(pt.number() - (pc.isAbsent() ? 0 : pc.number()));
    Formula factor = net < 1 ? Deflection.LIGHT_STEEL : Deflection.HEAVY_STEEL;
    Value k4 =
        calc.apply(net < Deflection.LEAST_NET_STEEL ? Deflection.VERY_LIGHT_STEEL : factor, pt, pc);
    Value curvature = calc.apply(Deflection.CURVATURE, k4, strain, steel);
    return calc.apply(
        Deflection.SHRINKAGE, supportFactor(), curvature, span.length().in(MM).as("l"));
  }

  private Value supportFactor() {
    Reading k3 = Deflection.SHRINKAGE_SHAPE;
    return switch (span.fixity()) {
      case CANTILEVER -> calc.lookUp(k3, 0.5, Text.of("cantilever"));
      case SIMPLE -> calc.lookUp(k3, 0.125, Text.of("simply supported"));
      case ONE_END_CONTINUOUS -> calc.lookUp(k3, 0.086, Text.of("continuous at one end"));
      case CONTINUOUS -> calc.lookUp(k3, 0.063, Text.of("continuous at both ends"));
    };
  }

  private Value creep(Value inertia) {
    calc.subheading("Creep");
    Value theta =
        calc.lookUp(
            Deflection.CREEP_COEFFICIENT,
            Deflection.USUAL_CREEP,
            Text.of("assumed, for loading at 28 days"));
    Value permanent = permanentBending().as("B");
    calc.note(
        is456("C-4.1"),
        "The stiffness under permanent load is that of the beam cracked by the full load.");
    Value atFirst =
        calc.apply(
            underLoad(
                "deflection.under_permanent_load",
                "a_perm",
                "Short-term deflection under permanent load",
                "C-4.1"),
            permanent,
            ec,
            inertia);
    Value ece = calc.apply(Deflection.CREEP_MODULUS, ec, theta);
    Value crept = stiffness.effective(stiffness.cracked(ece, "_cc"), span.total().moment(), "_cc");
    Value atLast =
        calc.apply(
            underLoad("deflection.with_creep", "a_long", "Deflection with creep", "C-4.1"),
            permanent,
            ece.as("Ec"),
            crept);
    return calc.apply(Deflection.CREEP, atLast, atFirst);
  }

  private Value permanentBending() {
    Value total = span.total().bending();
    Value dead = span.dead().bending();
    if (Double.compare(total.number(), dead.number()) == 0) {
      calc.note(is456("C-4.1"), "All the load is permanent.");
      return total;
    }
    Value share =
        calc.input(
            "k_perm", "Permanent part of imposed load", null, USUAL_PERMANENT_SHARE, PERCENT);
    return calc.apply(Deflection.PERMANENT, share, total.as("B"), dead.as("Bd"));
  }

  /** Dead load alone cracks the beam less, which leaves more of the deflection for later. */
  private Value underDeadLoad(Operands cracked) {
    ServiceSpan.State dead = span.dead();
    if (!(dead.moment().number() > 0 && dead.bending().number() > 0)) {
      return Value.absent("a_dead");
    }
    Value inertia = stiffness.effective(cracked, dead.moment(), "_dead");
    return calc.apply(
        underLoad(
            "deflection.under_dead_load",
            "a_dead",
            "Short-term deflection under dead load alone",
            "C-2.1"),
        dead.bending().as("B"),
        ec,
        inertia);
  }

  private static Formula underLoad(String key, String name, String title, String clause) {
    return Deflection.ELASTIC.keyed(key).giving(name, title).citing(is456(clause));
  }
}
