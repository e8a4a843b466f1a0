package org.beamsheet.design.service;

import static java.util.Objects.requireNonNull;

import org.beamsheet.codes.is456.ElasticSection;
import org.beamsheet.design.section.SectionData;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Operands;
import org.beamsheet.trace.Value;

/**
 * An elastic section whose concrete takes no tension.
 *
 * @param isPlain whether the compression is one triangle of stress on a rectangle
 */
record CrackedSection(Value x, Value inertia, boolean isPlain) {
  private static final Operands NO_OUTSTAND = Operands.of(Value.absent("bf"), Value.absent("Df"));

  /** For the modular ratio {@code m}; {@code suffix} goes on the end of each name. */
  static CrackedSection record(Calc calc, ServiceSection bent, Value m, String suffix) {
    Naming naming = new Naming(calc, suffix);
    SectionData data = bent.section().data();
    Operands steel = Operands.of(m, bent.steel());
    Value width = bent.isFlanged() ? bent.flangeWidth().as("b") : data.get("b");
    Operands shape = Operands.of(width, NO_OUTSTAND, steel);
    boolean plain = !bent.hasCompressionSteel();
    Value x = neutralAxis(naming, shape, plain, ElasticSection.TRANSFORMED_AREA);
    if (bent.isFlanged() && !calc.isAtMost(x, data.get("Df"), ElasticSection.IN_FLANGE)) {
      shape = Operands.of(bent.flangeWidth().as("bf"), steel);
      plain = false;
      x =
          neutralAxis(
              naming,
              shape,
              false,
              ElasticSection.TRANSFORMED_AREA.giving(
                  "Ae", "Transformed area, with flange outstand"));
    }
    return new CrackedSection(x, naming.apply(ElasticSection.CRACKED_INERTIA, x, shape), plain);
  }

  private static Value neutralAxis(
      Naming naming, Operands shape, boolean plain, Formula transformed) {
    Value area = naming.apply(transformed, shape);
    Value centroid =
        plain
            ? requireNonNull(shape.operand("d")).as("ye")
            : naming.apply(ElasticSection.TRANSFORMED_CENTROID, area, shape);
    return naming.apply(ElasticSection.NEUTRAL_AXIS, area, centroid, shape);
  }
}
