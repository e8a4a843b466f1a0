package org.beamsheet.design;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.beamsheet.codes.is456.Cover;
import org.beamsheet.codes.is456.Deflection;
import org.beamsheet.codes.is456.SpanDepth;
import org.beamsheet.design.beam.BeamProcedure;
import org.beamsheet.design.beam.selection.BarSelection;
import org.beamsheet.design.beam.selection.Proposal;
import org.beamsheet.design.result.Result;
import org.beamsheet.design.section.Cage;
import org.beamsheet.design.section.CoverDesign;
import org.beamsheet.design.section.Size;
import org.beamsheet.model.Beam;
import org.beamsheet.model.FaceBars;
import org.beamsheet.model.Flange;
import org.beamsheet.model.Load;
import org.beamsheet.model.Loading;
import org.beamsheet.model.Section;
import org.beamsheet.model.Spans;
import org.beamsheet.model.Stirrups;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the dimensions that the user left out. Each trial is a whole design, with its own
 * self-weight and effective span, so the section chosen is known to pass.
 */
final class Sizing {
  /** The share of the balanced steel that a sized section may need. */
  private static final double STEEL_SHARE = 0.8;

  private static final double LEAST_DEPTH = 200;
  private static final double GREATEST_DEPTH = 3000;
  private static final double GREATEST_WIDTH = 1500;
  private static final double LEAST_WIDTH_RATIO = 0.3;
  private static final double GREATEST_WIDTH_RATIO = 0.7;
  private static final double LEAST_FREE_WIDTH = 200;
  private static final int ROWS_SHOWN = 8;

  /** Full searches for bars that may fail before the cause is taken to be other than the size. */
  private static final int MOST_FAILED_SEARCHES = 16;

  /** A calculated deflection can ask for far more depth than strength does. */
  private static final int MOST_FAILED_FOR_DEFLECTION = 64;

  private final Beam beam;

  private final Section given;
  private final List<List<Text>> rows = new ArrayList<>();

  private Sizing(Beam beam) {
    this.beam = beam;

    this.given = beam.section();
  }

  static Size of(Beam beam) {
    Section section = beam.section();
    if (section.isSized()) {
      return Size.of(requireNonNull(section.width()), requireNonNull(section.depth()));
    }
    return beam.lacksDepth() ? assumed(beam) : new Sizing(beam).search();
  }

  /** For a question that gives d alone: deep enough for any of its bars to reach that. */
  private static Size assumed(Beam beam) {
    int bar = Cage.NOMINAL_BAR;
    int layers = 1;
    for (Face face : Face.values()) {
      if (beam.bars().in(face) instanceof FaceBars.Layers given) {
        bar = Math.max(bar, given.largest());
        layers = Math.max(layers, given.layers().size());
      }
    }
    Stirrups stirrups = beam.bars().stirrups();
    double beyond =
        CoverDesign.coverFor(BeamProcedure.specification(beam), bar)
            + (stirrups == null ? 8 : stirrups.diameter())
            + bar / 2.0
            + (layers - 1) * (bar + Math.max(bar, 25.0));
    Section section = beam.section();
    return Size.of(
        requireNonNull(section.width()),
        Sizes.deeperThan(requireNonNull(section.effectiveDepth()) + beyond - 1));
  }

  private Size search() {
    List<Size> candidates = candidates();
    Size firstLight = null;
    int searchesLeft = calculatesDeflection() ? MOST_FAILED_FOR_DEFLECTION : MOST_FAILED_SEARCHES;
    for (Size size : candidates) {
      SizeEstimate estimate = SizeEstimate.of(beam, size);
      boolean light = estimate.steelShare() <= STEEL_SHARE && estimate.objection().isEmpty();
      Optional<Proposal> passing =
          light
              ? anyPassing(size).filter(found -> found.bars().isSinglyReinforced())
              : Optional.empty();
      if (passing.filter(this::isStiffEnough).isPresent()) {
        return chosen(size, estimate, "chosen: every check passes");
      }
      rows.add(
          row(
              size,
              estimate,
              !light
                  ? rejection(estimate)
                  : Text.of(
                      passing.isPresent()
                          ? "deflects more than span/250 by Annex C"
                          : "no singly reinforced bars pass every check")));
      firstLight = firstLight == null && light ? size : firstLight;
      if (light && passing.isEmpty() && --searchesLeft == 0) {
        break;
      }
    }
    return fallback(candidates, firstLight);
  }

  private Optional<Proposal> anyPassing(Size size) {
    return BarSelection.anyPassing(new BeamProcedure(beam, size));
  }

  /**
   * Span/depth is lenient on a heavily reinforced T-beam, so Annex C must agree, where the loads in
   * service are known.
   */
  private boolean isStiffEnough(Proposal passing) {
    if (given.flange() == null
        || beam.method().calculateDeflection()
        || !(beam.loading() instanceof Loading.OnSpans)
        || beam.loads().stream().anyMatch(Load::isFactored)) {
      return true;
    }
    Size size = passing.procedure().size();
    Beam calculated = beam.with(beam.method().calculatingDeflection());
    return new Proposal(
            new BeamProcedure(calculated, size), BarSelection.best(passing.procedure()).bars())
        .failures().stream().noneMatch(check -> check.rule().is(Deflection.FINAL));
  }

  private boolean calculatesDeflection() {
    Spans spans = beam.spans();
    return beam.method().calculateDeflection()
        || (spans != null
            && IntStream.range(0, spans.count())
                .anyMatch(
                    i -> spans.isCantilever(i) && spans.lengths().get(i) > SpanDepth.LONG_SPAN));
  }

  /** Where no trial is both light and sound: the first that passes at all, else one to fail on. */
  private Size fallback(List<Size> candidates, @Nullable Size firstLight) {
    boolean depthFixed = given.depth() != null || given.effectiveDepth() != null;
    for (Size size : depthFixed ? candidates : List.<Size>of()) {
      if (anyPassing(size).filter(this::isStiffEnough).isPresent()) {
        return chosen(
            size, SizeEstimate.of(beam, size), "chosen: the first that passes with heavier steel");
      }
    }
    Size size = firstLight != null ? firstLight : candidates.get(candidates.size() - 1);
    return chosen(size, SizeEstimate.of(beam, size), "shown below: no trial is satisfactory");
  }

  private static Text rejection(SizeEstimate estimate) {
    if (!estimate.objection().isEmpty()) {
      return Text.of("fails: {}", estimate.objection().toLowerCase(Locale.ROOT));
    }
    return estimate.steelShare() > 1
        ? Text.of("needs compression steel")
        : Text.of(
            "needs {} % of the balanced steel, above 80 %", Math.ceil(100 * estimate.steelShare()));
  }

  private Size chosen(Size size, SizeEstimate estimate, String outcome) {
    List<List<Text>> shown =
        new ArrayList<>(rows.subList(Math.max(0, rows.size() - ROWS_SHOWN + 1), rows.size()));
    shown.add(row(size, estimate, Text.literal(outcome)));
    return new Size(size.width(), size.depth(), shown);
  }

  private static List<Text> row(Size size, SizeEstimate estimate, Text outcome) {
    List<Text> row = new ArrayList<>(List.of(Text.literal(size.label())));
    for (Result result : List.of(Result.D, Result.SPAN_EFF, Result.WU, Result.MU, Result.MU_LIM)) {
      Value value = estimate.results().get(result);
      row.add(Text.literal(value == null ? "–" : value.shown()));
    }
    row.add(outcome);
    return row;
  }

  /** Sizes in the order in which they are tried. There is always one. */
  private List<Size> candidates() {
    Double effectiveDepth = given.effectiveDepth();
    Double depth =
        given.depth() != null || effectiveDepth == null
            ? given.depth()
            : Double.valueOf(Sizes.deeperThan(effectiveDepth + usualCover() - 1));
    Double width = given.width();
    Double ratio = given.widthRatio();
    if (depth == null && width != null && ratio != null) {
      depth = Sizes.deeperThan(width / ratio + usualCover() - 1);
    }
    List<Size> sizes = new ArrayList<>();
    if (depth == null) {
      for (double trial = startingDepth();
          sizes.isEmpty() || trial <= GREATEST_DEPTH;
          trial += Sizes.DEPTH_STEP) {
        sizes.add(Size.of(width != null ? width : widthFor(trial), trial));
      }
    } else if (width != null || ratio != null) {
      sizes.add(Size.of(width != null ? width : widthFor(depth), depth));
    } else {
      double widest = Math.min(GREATEST_WIDTH, 3 * depth);
      for (double trial = leastWidth(depth);
          sizes.isEmpty() || trial <= widest;
          trial = Sizes.widerThan(trial)) {
        sizes.add(Size.of(trial, depth));
      }
    }
    return sizes;
  }

  /** From span/depth, with a generous factor for the steel, so that no sound depth is passed by. */
  private double startingDepth() {
    double d = 0;
    double generous = calculatesDeflection() ? 1.5 : 1.2;
    Spans spans = beam.spans();
    for (int i = 0; spans != null && i < spans.count(); i++) {
      int basic =
          spans.isCantilever(i)
              ? SpanDepth.CANTILEVER
              : spans.count() > 1 || spans.left() == Spans.End.FIXED
                  ? SpanDepth.CONTINUOUS
                  : SpanDepth.SIMPLY_SUPPORTED;
      d = Math.max(d, spans.lengths().get(i) / (generous * basic));
    }
    Flange flange = given.flange();
    Double width = given.width();
    d = Math.max(d, flange == null ? 0 : 1.5 * flange.thickness());
    d =
        Math.max(
            d,
            given.widthRatio() != null
                ? 0
                : Math.min(requireNonNullElse(width, LEAST_FREE_WIDTH), 300)
                    / GREATEST_WIDTH_RATIO);
    return Math.max(LEAST_DEPTH, Sizes.deeperThan(d + usualCover() - 1));
  }

  private double usualCover() {
    return requireNonNullElse(
        given.effectiveCover(),
        CoverDesign.coverFor(BeamProcedure.specification(beam), Cage.NOMINAL_BAR)
            + 8
            + Cage.NOMINAL_BAR / 2.0);
  }

  /** Half the depth, but no wider than the supports while that leaves a sound proportion. */
  private double widthFor(double depth) {
    Double ratio = given.widthRatio();
    if (ratio != null) {
      return Sizes.nearestWidth(ratio * (depth - usualCover()));
    }
    double width = Sizes.widerThan(depth / 2 - 1);
    Spans spans = beam.spans();
    if (spans != null) {
      double support =
          spans.supportWidths().isEmpty()
              ? Spans.USUAL_SUPPORT_WIDTH
              : Collections.min(spans.supportWidths());
      double within = leastWidth(depth);
      while (Sizes.widerThan(within) <= Math.min(support, width)) {
        within = Sizes.widerThan(within);
      }
      width = within <= support ? within : width;
    }
    return Math.max(width, leastWidth(depth));
  }

  private double leastWidth(double depth) {
    Double hours = beam.durability().fireRating();
    double forFire =
        hours == null ? 0 : Cover.forFire(hours).map(Cover.FireColumn::width).orElse(0);
    return Sizes.widerThan(
        Math.max(Math.max(LEAST_FREE_WIDTH, forFire), LEAST_WIDTH_RATIO * (depth - usualCover()))
            - 1);
  }
}
