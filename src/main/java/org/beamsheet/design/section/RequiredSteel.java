package org.beamsheet.design.section;

import static org.beamsheet.trace.Clause.is456;
import static org.beamsheet.trace.Unit.KN_M;
import static org.beamsheet.trace.Unit.MM;

import org.beamsheet.codes.is456.AxialForce;
import org.beamsheet.codes.is456.CompressionSteel;
import org.beamsheet.codes.is456.FlangedFlexure;
import org.beamsheet.codes.is456.RectangularFlexure;
import org.beamsheet.codes.is456.SectionForces;
import org.beamsheet.model.Method;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Operands;
import org.beamsheet.trace.Roots;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;

/** Finds the steel for a moment, with or without an axial force, by equilibrium. */
final class RequiredSteel {
  private static final double AXIS_TOLERANCE = 0.01;

  private final Calc calc;
  private final BendingSection section;
  private final BalancedSection limits;
  private final Value pu;

  private RequiredSteel(BendingCase moment, BendingSection section, BalancedSection limits) {
    this.calc = moment.calc();
    this.section = section;
    this.limits = limits;
    this.pu = moment.pu();
  }

  static SteelAreas find(
      BendingCase moment, BendingSection section, BalancedSection limits, Method method) {
    if (method.flexure() != Method.Flexure.DIRECT) {
      return OtherMethods.steelByAids(moment, section, method.flexure());
    }
    if (method.axial() == Method.Axial.EQUAL_STEEL && !moment.pu().isAbsent()) {
      return EqualSteel.find(moment, section);
    }
    return new RequiredSteel(moment, section, limits).byEquilibrium(moment.size(), method);
  }

  private SteelAreas byEquilibrium(Value mu, Method method) {
    Value aboutSteel =
        pu.isAbsent() ? mu : calc.apply(AxialForce.MOMENT_ABOUT_STEEL, mu, pu, section).as("Mu");
    if (pu.number() < 0
        && calc.isAtMost(aboutSteel, Value.constant(0, KN_M), AxialForce.WHOLLY_IN_TENSION)) {
      Value far = calc.apply(AxialForce.FAR_STEEL, aboutSteel.as("Mus"), section);
      return new SteelAreas(
          calc.apply(AxialForce.NEAR_STEEL, pu, far, section), far, null, null, null, true);
    }
    Value depth =
        section.isFlanged() || !pu.isAbsent()
            ? null
            : calc.apply(RectangularFlexure.REQUIRED_DEPTH, mu, section);
    boolean singly = calc.isAtMost(aboutSteel, limits.muLim(), RectangularFlexure.SINGLY_OR_DOUBLY);
    return (singly ? singly(aboutSteel) : doubly(aboutSteel, method)).withDepth(depth);
  }

  private SteelAreas singly(Value mu) {
    if (!limits.yf().isAbsent()
        && !calc.isAtMost(
            mu, calc.apply(FlangedFlexure.FLANGE_MOMENT, section), FlangedFlexure.AXIS_IN_FLANGE)) {
      return axisInWeb(mu);
    }
    Operands rectangle = section.fullWidth();
    if (pu.isAbsent() && section.data().block().isCode()) {
      Value ast = calc.apply(RectangularFlexure.REQUIRED_STEEL, mu, rectangle);
      return SteelAreas.singly(
          ast, calc.apply(RectangularFlexure.AXIS_FOR_STEEL, ast.as("Ast"), rectangle));
    }
    Value xu = calc.apply(RectangularFlexure.AXIS_FOR_MOMENT, mu, rectangle);
    Value concrete =
        calc.apply(
            SectionForces.CONCRETE.giving("C_req", "Compression in the concrete"),
            xu.as("xu"),
            rectangle);
    return SteelAreas.singly(balancing(concrete, Value.absent("Cf")), xu);
  }

  private SteelAreas axisInWeb(Value mu) {
    double root =
        Roots.find(
            x ->
                Calc.quietly(quiet -> webMoment(quiet, Value.constant(x, MM)).moment().number())
                        .orElseThrow()
                    - mu.number(),
            section.data().get("Df").number(),
            section.xuMax().number(),
            AXIS_TOLERANCE);
    Value xu =
        calc.solved(
            FlangedFlexure.AXIS_IN_WEB,
            root,
            Text.of("by trial, until the moment of the forces below is {=}", mu));
    WebForces forces = webMoment(calc, xu);
    return SteelAreas.singly(balancing(forces.web(), forces.outstand()), xu);
  }

  private record WebForces(Value web, Value outstand, Value moment) {}

  private WebForces webMoment(Calc in, Value axis) {
    Value xu = axis.as("xu");
    Value yf =
        in.apply(
                FlangedFlexure.EQUIVALENT_DEPTH.giving(
                    "yf_req", FlangedFlexure.EQUIVALENT_DEPTH.title()),
                xu,
                section)
            .as("yf");
    Value web =
        in.apply(SectionForces.WEB.giving("Cw_req", SectionForces.WEB.title()), xu, section)
            .as("Cu");
    Value outstand =
        in.apply(
                FlangedFlexure.OUTSTAND_FORCE.giving(
                    "Cf_req", FlangedFlexure.OUTSTAND_FORCE.title()),
                yf,
                section)
            .as("Cf");
    Formula moment =
        SectionForces.RESISTANCE
            .keyed("required_steel.concrete_moment")
            .giving("Mc", "Their moment about the tension steel")
            .citing(is456("G-2.3"));
    return new WebForces(
        web,
        outstand,
        in.apply(
            moment,
            web,
            outstand,
            xu,
            yf,
            Value.absent("Cs"),
            Value.absent("d_prime"),
            Value.absent("Pu"),
            section));
  }

  private Value balancing(Value concrete, Value outstand) {
    if (pu.number() >= concrete.number() + (outstand.isAbsent() ? 0 : outstand.number())) {
      return calc.choose(
          AxialForce.NO_STEEL,
          0,
          Text.of(
              "none for strength, as {=} is at least the concrete's force, {=}; the minimum governs",
              pu,
              concrete));
    }
    return calc.apply(
        RectangularFlexure.STEEL_FOR_FORCES, concrete.as("Cu"), outstand, pu, section);
  }

  private SteelAreas doubly(Value mu, Method method) {
    Value excess = calc.apply(CompressionSteel.EXCESS_MOMENT, mu, limits.muLim());
    Value dPrime = section.dPrime().get();
    if (dPrime.number() >= section.xuMax().number()) {
      throw calc.stop(
          CompressionSteel.EFFECTIVE,
          Text.of("{=} is not above the neutral axis at {=}", dPrime, section.xuMax()));
    }
    SteelStress stress = SteelStress.record(calc, section, section.xuMax());
    boolean quick = method.axial() == Method.Axial.QUICK;
    SteelStress net =
        quick
            ? new SteelStress(
                calc.apply(CompressionSteel.QUICK_STRESS, stress, section), Value.absent("fcc"))
            : stress;
    Value asc = calc.apply(CompressionSteel.REQUIRED_AREA, excess, net, section);
    Value ast2 = calc.apply(CompressionSteel.BALANCING_STEEL, asc, net, section);
    Value ast = calc.apply(CompressionSteel.TOTAL_STEEL, limits.astLim(), ast2, pu, section);
    calc.note(null, "A deeper section or a stronger concrete would avoid the compression steel.");
    return SteelAreas.doubly(ast, asc, section.xuMax(), stress.fsc());
  }
}
