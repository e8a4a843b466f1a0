package org.beamsheet.design.section;

import static java.util.Objects.requireNonNull;
import static org.beamsheet.trace.Clause.GEOMETRY;
import static org.beamsheet.trace.Clause.PRACTICE;
import static org.beamsheet.trace.Unit.MM;
import static org.beamsheet.trace.Unit.MM2;
import static org.beamsheet.trace.Unit.NONE;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beamsheet.codes.is456.BarSpacing;
import org.beamsheet.codes.is456.CompressionSteel;
import org.beamsheet.model.FaceBars;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Clause;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Fork;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;
import org.jspecify.annotations.Nullable;

/**
 * A section with a cage in it. Each face is laid out on the sheet when it is first needed: early if
 * the effective depth follows from the bars, else after the steel required.
 */
public final class ReinforcedSection {
  private static final Formula DEPTH =
      Formula.of("reinforced_section.depth", "d = D - y", MM, GEOMETRY, "Effective depth");
  private static final Formula COMPRESSION_COVER =
      Formula.of(
          "reinforced_section.compression_cover",
          "d_prime = D - d",
          MM,
          GEOMETRY,
          "Compression steel depth, as effective cover");
  private static final Fork REACHES =
      new Fork(
          GEOMETRY, "stated depth kept", "less than stated: checked again at the actual depth");
  private static final Fork COMPRESSION_REACHES =
      new Fork(
          GEOMETRY,
          "stated depth of compression steel kept",
          "deeper than stated: checked again at the actual depth");

  private final Calc calc;
  private final SectionData data;
  private final Cage cage;
  private final Face main;
  private final boolean reverses;
  private final Map<Face, FaceLayout> layouts = new EnumMap<>(Face.class);
  private final Map<Face, Value> depths = new EnumMap<>(Face.class);
  private final Map<Face, Optional<Value>> realDepths = new EnumMap<>(Face.class);
  private final Map<Face, Value> outerGaps = new EnumMap<>(Face.class);
  private final Map<Face, Text> reasons = new EnumMap<>(Face.class);
  private @Nullable Value compressionCover;

  /**
   * @param main the face in tension under the largest moment
   * @param reverses whether the other face is ever in tension too
   */
  public ReinforcedSection(Calc calc, SectionData data, Cage cage, Face main, boolean reverses) {
    this.calc = calc.facing(main);
    this.data = data;
    this.cage = cage;
    this.main = main;
    this.reverses = reverses;
    this.compressionCover = data.statedCompressionCover();
  }

  /** Gives the reason for the bars of a face, where they were not chosen for this section alone. */
  public ReinforcedSection because(Face face, Text reason) {
    reasons.put(face, reason);
    return this;
  }

  public Calc calc() {
    return calc;
  }

  public SectionData data() {
    return data;
  }

  public Cage cage() {
    return cage;
  }

  public Face main() {
    return main;
  }

  public boolean has(Face face) {
    return cage.bars(face) != null;
  }

  public boolean isGiven(Face face) {
    return data.spec().bars().in(face) != null;
  }

  /** The faces that have bars, the main one first. */
  public List<FaceLayout> layouts() {
    return has(main.opposite())
        ? List.of(layout(main), layout(main.opposite()))
        : List.of(layout(main));
  }

  public FaceLayout layout(Face face) {
    FaceLayout layout = layouts.get(face);
    if (layout == null) {
      FaceBars bars = requireNonNull(cage.bars(face), face.label());
      layout = FaceLayout.record(calc, data, face, bars, name(face, bars), areaName(face, bars));
      layouts.put(face, layout);
    }
    return layout;
  }

  private String areaName(Face face, FaceBars bars) {
    if (!reverses && face == main) {
      return "Ast_prov";
    }
    boolean counts =
        cage.counting() == Cage.Counting.ALL
            || (cage.counting() == Cage.Counting.BY_SIZE && !isHangerSized(bars));
    return !reverses && counts ? "Asc_prov" : "As_" + face.subscript();
  }

  public boolean isHangerSized(FaceBars bars) {
    return bars.area() < CompressionSteel.LEAST_SHARE * data.width() * data.depth();
  }

  private Value name(Face face, FaceBars bars) {
    String title = face == Face.TOP ? "Top bars" : "Bottom bars";
    if (!(bars instanceof FaceBars.Layers real)) {
      return calc.input(
          areaName(face, bars), "Area of " + face.label() + " bars", bars.area(), MM2);
    }
    Reading reading =
        new Reading(
            "reinforced_section.bars",
            "n_" + face.subscript(),
            NONE,
            isGiven(face) ? Clause.GIVEN : PRACTICE,
            title);
    return calc.isRecording()
        ? calc.choose(reading, bars.label(), real.count(), reason(face))
        : calc.choose(reading, real.count(), Text.EMPTY);
  }

  private Text reason(Face face) {
    if (isGiven(face)) {
      return Text.EMPTY;
    } else if (reasons.containsKey(face)) {
      return reasons.get(face);
    } else if (face != main && !reverses) {
      return Text.of(
          cage.counting() == Cage.Counting.NONE
              ? "hanger bars, not counted"
              : "compression steel, at least 0.2 % of the section");
    }
    return Text.deferred(() -> leastSteel(face == main ? cage.alternatives().get() : List.of()));
  }

  private Text leastSteel(List<Cage> alternatives) {
    List<Text> others =
        alternatives.stream().map(other -> alternative(other, main)).distinct().toList();
    return others.isEmpty()
        ? Text.of("most economical")
        : Text.of("most economical; alternatives: {}", Text.join("; ", others));
  }

  private Text alternative(Cage other, Face face) {
    FaceBars bars = requireNonNull(other.bars(face));
    FaceBars opposite = other.bars(face.opposite());
    Text text = Text.of("{} ({} mm²)", bars.label(), bars.area());
    return opposite == null || (other.counting() == Cage.Counting.NONE && !reverses)
        ? text
        : Text.of("{} with {} in the {}", text, opposite.label(), face.opposite().label());
  }

  /** The effective depth with this face in tension: as stated, or from its bars. */
  public Value depth(Face tension) {
    Value stated = data.statedDepth();
    if (stated != null) {
      return stated;
    }
    Value depth = depths.get(tension);
    if (depth == null) {
      calc.subheading(
          tension == main ? "Effective depth" : "Effective depth in " + tension.bending());
      Formula formula =
          tension == main
              ? DEPTH
              : DEPTH.giving("d_" + tension.subscript(), "Effective depth in " + tension.bending());
      depth =
          positive(tension, calc.apply(formula, layout(tension).centroid().as("y"), data)).as("d");
      depths.put(tension, depth);
    }
    return depth;
  }

  private Value positive(Face tension, Value depth) {
    if (depth.number() <= 0) {
      throw calc.about(tension)
          .stop(
              BarSpacing.LAYERS_FIT,
              Text.of("the cover and the bars leave no effective depth: {=}", depth));
    }
    return depth;
  }

  /** The depth of the steel near the compressed face: as stated, or from its bars. */
  Value compressionCover(Face tension) {
    Value stated = data.statedDepth();
    if (compressionCover == null && stated != null) {
      compressionCover = calc.apply(COMPRESSION_COVER, stated, data);
    }
    return (compressionCover != null ? compressionCover : layout(tension.opposite()).centroid())
        .as("d_prime");
  }

  /** The clear gap between the bars of a face's outer layer. */
  Value outerGap(Face face) {
    return outerGaps.computeIfAbsent(face, key -> Detailing.gap(calc, data, layout(face), 0));
  }

  /** The depth that the bars really reach, if it is less than the one stated. */
  public Optional<Value> lesserDepth(Face tension) {
    return realDepth(tension).filter(real -> real.number() < depth(tension).number());
  }

  /** The depth that the bars really reach, where another was stated. */
  public Optional<Value> realDepth(Face tension) {
    return realDepths.computeIfAbsent(tension, this::compareDepths);
  }

  private Optional<Value> compareDepths(Face tension) {
    Value stated = data.statedDepth();
    if (stated == null) {
      return Optional.empty();
    } else if (layout(tension).layers().isEmpty()) {
      double cover = data.get("c").number() + data.get("phi_s").number();
      if (data.depth() - stated.number() < cover + data.spec().barSizes().get(0) / 2.0) {
        calc.warn(
            null,
            "No bar in stock can reach {=} with {=} to the stirrups. Give the {} bars, not their area, to have the actual depth checked.",
            stated,
            data.get("c"),
            tension.label());
        calc.notChecked("The strength at the depth that real bars would reach with their cover.");
      }
      return Optional.empty();
    }
    Formula formula =
        DEPTH
            .keyed("reinforced_section.real_depth")
            .giving("d_real", "Depth that the " + tension.label() + " bars reach");
    Value real = positive(tension, calc.apply(formula, layout(tension).centroid().as("y"), data));
    if (!calc.isAtMost(stated, real, REACHES) && isGiven(tension)) {
      calc.warn(
          null,
          "The {} bars reach {=}, not the stated {=}. The checks at the actual depth decide.",
          tension.label(),
          real,
          stated);
    }
    return Optional.of(real.as("d"));
  }

  /** The real depth of the compression steel, if it is greater than the one stated. */
  Optional<Value> greaterCompressionCover(Face tension) {
    FaceLayout layout = layout(tension.opposite());
    boolean asStated =
        compressionCover == null
            || layout.layers().isEmpty()
            || calc.isAtMost(layout.centroid(), compressionCover, COMPRESSION_REACHES);
    return asStated ? Optional.empty() : Optional.of(layout.centroid().as("d_prime"));
  }

  /** The smaller of the stated and the real depth. */
  public Value leastDepth(Face tension) {
    return lesserDepth(tension).orElseGet(() -> depth(tension));
  }
}
