package org.beamsheet.design.section;

import static java.util.Objects.requireNonNull;
import static org.beamsheet.trace.Clause.GEOMETRY;
import static org.beamsheet.trace.Clause.PRACTICE;
import static org.beamsheet.trace.Unit.MM;
import static org.beamsheet.trace.Unit.MPA;

import org.beamsheet.codes.is456.StressBlocks;
import org.beamsheet.model.Flange;
import org.beamsheet.model.Materials;
import org.beamsheet.model.Method;
import org.beamsheet.model.Section;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Chapter;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Operands;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;
import org.jspecify.annotations.Nullable;

/**
 * What holds for every section of a beam: materials, size, cover and stirrup bar. As operands it
 * supplies fck, fy, Es, b, D, Df, c, hg, phi_s and those of its {@link ConcreteBlock}.
 *
 * @param statedDepth the effective depth, unless it is to follow from the bars
 */
public record SectionData(
    Specification spec,
    Operands values,
    ConcreteBlock block,
    @Nullable Value statedDepth,
    @Nullable Value statedCompressionCover)
    implements Operands {
  public static final double USUAL_AGGREGATE = 20;

  private static final Reading WIDTH =
      new Reading("section_data.width", "b", MM, PRACTICE, "Width");
  private static final Reading DEPTH =
      new Reading("section_data.depth", "D", MM, PRACTICE, "Overall depth");
  private static final Reading STIRRUP_BAR =
      new Reading("section_data.stirrup_bar", "phi_s", MM, PRACTICE, "Stirrup diameter");
  private static final Formula EFFECTIVE_DEPTH =
      Formula.of("section_data.effective_depth", "d = D - ce", MM, GEOMETRY, "Effective depth");

  /** Records the first two parts of a sheet: the data, then durability and cover. */
  public static SectionData record(
      Calc calc, Specification spec, Size size, int largestBar, int stirrupBar) {
    if (!size.trials().isEmpty()) {
      calc.heading(Chapter.DATA, "Choice of section");
      calc.table(
          PRACTICE,
          "Trials, each with its own self-weight and effective span",
          Size.TRIAL_HEADER,
          size.trials());
    }
    calc.heading(Chapter.DATA, "Data");
    Materials materials = spec.materials();
    Value fck =
        calc.input(
            "fck", "Concrete " + materials.concrete().label(), materials.concrete().fck(), MPA);
    Value fy = calc.input("fy", "Steel " + materials.steel().label(), materials.steel().fy(), MPA);
    Section section = spec.section();
    Value b = dimension(calc, WIDTH, section.width(), size.width());
    Value depth = dimension(calc, DEPTH, section.depth(), size.depth());
    Flange flange = section.flange();
    Value df =
        flange == null
            ? Value.absent("Df")
            : calc.input("Df", "Flange thickness", flange.thickness(), MM);
    Value aggregate =
        calc.input("hg", "Aggregate size", spec.durability().aggregate(), USUAL_AGGREGATE, MM);
    Double compressionCover = section.compressionCover();
    Value dPrime =
        compressionCover == null
            ? null
            : calc.input("d_prime", "Compression steel depth", compressionCover, MM);
    Value d = statedDepth(calc, section, depth);
    Value es = calc.lookUp(StressBlocks.MODULUS, StressBlocks.ES, Text.EMPTY);
    ConcreteBlock block = ConcreteBlock.record(calc, spec.method().stressBlock(), fy, es);

    Value cover = CoverDesign.record(calc, spec, fck, b, largestBar);
    Value stirrup = stirrupBar(calc, spec, stirrupBar);
    return new SectionData(
        spec, Operands.of(b, fck, fy, depth, cover, stirrup, es, aggregate, df), block, d, dPrime);
  }

  private static Value dimension(
      Calc calc, Reading reading, @Nullable Double given, double chosen) {
    return given != null && given == chosen
        ? calc.input(reading.name(), reading.title(), chosen, MM)
        : calc.choose(reading, chosen, Text.of("from the trials above"));
  }

  private static @Nullable Value statedDepth(Calc calc, Section section, Value depth) {
    Double effectiveDepth = section.effectiveDepth();
    Double effectiveCover = section.effectiveCover();
    if (effectiveDepth != null) {
      return calc.input("d", "Effective depth", effectiveDepth, MM);
    }
    return effectiveCover == null
        ? null
        : calc.apply(
            EFFECTIVE_DEPTH, depth, calc.input("ce", "Effective cover", effectiveCover, MM));
  }

  private static Value stirrupBar(Calc calc, Specification spec, int diameter) {
    boolean given = spec.bars().stirrups() != null;
    if (given || spec.barsOnly()) {
      return calc.input(
          "phi_s", STIRRUP_BAR.title(), given ? Double.valueOf(diameter) : null, diameter, MM);
    }
    return calc.choose(STIRRUP_BAR, diameter, Text.EMPTY);
  }

  @Override
  public @Nullable Value operand(String name) {
    Value found = values.operand(name);
    return found != null ? found : block.operands().operand(name);
  }

  public Value get(String name) {
    return requireNonNull(operand(name), name);
  }

  public double width() {
    return get("b").number();
  }

  public double depth() {
    return get("D").number();
  }

  public Materials.Steel steel() {
    return spec.materials().steel();
  }

  public int fck() {
    return spec.materials().concrete().fck();
  }

  public Method method() {
    return spec.method();
  }
}
