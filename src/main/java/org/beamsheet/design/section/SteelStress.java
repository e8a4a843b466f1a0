package org.beamsheet.design.section;

import org.beamsheet.codes.is456.CompressionSteel;
import org.beamsheet.codes.is456.SectionForces;
import org.beamsheet.codes.is456.SteelCurves;
import org.beamsheet.codes.is456.StressBlocks;
import org.beamsheet.codes.sp16.TableF;
import org.beamsheet.model.Method;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.LookupTable;
import org.beamsheet.trace.Operands;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;
import org.jspecify.annotations.Nullable;

/**
 * The stress in the bars near the compressed face for a given neutral axis.
 *
 * @param fcc the concrete's stress at that level, or absent if it is not deducted
 */
record SteelStress(Value fsc, Value fcc) implements Operands {

  static SteelStress record(Calc calc, BendingSection section, Value xu) {
    SectionData data = section.data();
    Value strain = calc.apply(CompressionSteel.STRAIN, xu.as("xu"), section).as("eps");
    boolean byTable =
        data.method().steelCurve() == Method.SteelCurve.TABLE_F && !data.steel().isMild();
    Value fsc =
        byTable
            ? fromTableF(calc, section, strain)
            : atStrain(
                calc,
                data,
                strain,
                "steel_stress.compression",
                "fsc",
                CompressionSteel.ELASTIC.title());
    if (!data.method().deductDisplacedConcrete()) {
      return new SteelStress(fsc, Value.absent("fcc"));
    }
    boolean onParabola = data.block().isCode() && strain.number() < StressBlocks.STRAIN_AT_PEAK;
    Formula concrete =
        onParabola ? CompressionSteel.CONCRETE_ON_PARABOLA : CompressionSteel.CONCRETE_AT_PEAK;
    return new SteelStress(fsc, calc.apply(concrete, strain, data));
  }

  /** The force in those bars, compression positive, whichever side of the axis they lie. */
  static Value force(Calc calc, BendingSection section, Value xu, Value area) {
    if (xu.number() >= section.dPrime().get().number()) {
      return calc.apply(SectionForces.STEEL, record(calc, section, xu), area.as("Asc"));
    }
    Value strain = calc.apply(CompressionSteel.TENSILE_STRAIN, xu.as("xu"), section).as("eps");
    Value stress =
        atStrain(
            calc,
            section.data(),
            strain,
            "steel_stress.tension",
            "fs2",
            "Tensile stress in those bars");
    return calc.apply(SectionForces.STEEL_IN_TENSION, stress, area.as("Asc"));
  }

  private static Value atStrain(
      Calc calc, SectionData data, Value strain, String key, String name, String title) {
    if (data.steel().isMild() || data.method().steelCurve() == Method.SteelCurve.ELASTIC_PLASTIC) {
      return calc.apply(
          CompressionSteel.ELASTIC_PLASTIC.keyed(key).giving(name, title), strain, data);
    }
    LookupTable curve = SteelCurves.coldWorked(data.steel().fy());
    return strain.number() <= curve.keys().get(0)
        ? calc.apply(CompressionSteel.ELASTIC.keyed(key).giving(name, title), strain, data)
        : calc.interpolate(
            curve.keyed(key).giving(name, title),
            strain,
            Text.of("points of the design curve for {=}", data.get("fy")));
  }

  private static Value fromTableF(Calc calc, BendingSection section, Value strain) {
    Value ratio = calc.apply(CompressionSteel.COVER_RATIO, section);
    LookupTable table = TableF.of(section.data().steel());
    if (ratio.number() > TableF.LAST_COLUMN) {
      throw calc.stop(
          TableF.WITHIN,
          Text.of("{=} is beyond the table's last column, {}", ratio, TableF.LAST_COLUMN));
    }
    if (StressBlocks.ES * strain.number() < table.at(ratio.number())) {
      return calc.apply(
          CompressionSteel.ELASTIC.noting(
              "Table F is for the limiting axis: this strain cannot give its stress"),
          strain,
          section);
    }
    return calc.interpolate(table, ratio, Text.of("{=}", section.data().get("fy")));
  }

  double net() {
    return fsc.number() - (fcc.isAbsent() ? 0 : fcc.number());
  }

  @Override
  public @Nullable Value operand(String name) {
    return name.equals("fsc") ? fsc : fcc.operand(name);
  }
}
