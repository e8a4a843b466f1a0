package org.beamsheet.teaching.exercise;

import static java.util.Objects.requireNonNull;
import static org.beamsheet.teaching.exercise.Wording.listed;
import static org.beamsheet.teaching.exercise.Wording.metres;
import static org.beamsheet.teaching.exercise.Wording.number;
import static org.beamsheet.teaching.exercise.Wording.optional;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beamsheet.codes.is875.LoadTables;
import org.beamsheet.codes.is875.Occupancy;
import org.beamsheet.codes.is875.WallMaterial;
import org.beamsheet.model.Load;
import org.beamsheet.model.Spelling;

/** A load as it was given, with the figure that the program takes for a named material or use. */
final class LoadWording {
  private LoadWording() {}

  static String of(Load load) {
    List<String> spans = load.spans().stream().map(String::valueOf).toList();
    return what(load)
        + where(load)
        + (spans.isEmpty() ? "" : (spans.size() == 1 ? " on span " : " on spans ") + listed(spans))
        + (load.name().isEmpty() ? "" : " (" + load.name() + ")");
  }

  static boolean hasDistance(Load load) {
    Double point = load.point();
    return (point != null && point != Load.TIP) || load.from() != null || load.to() != null;
  }

  private static String where(Load load) {
    Double point = load.point();
    Double from = load.from();
    Double to = load.to();
    if (point != null) {
      return point == Load.TIP ? " at the tip" : " at " + metres(point);
    }
    return (from == null ? "" : " from " + metres(from))
        + (to == null ? "" : " up to " + metres(to));
  }

  private static String what(Load load) {
    if (load instanceof Load.Line line) {
      return kind(line.kind())
          + " of "
          + number(line.start())
          + (line.isLevel() ? "" : " varying to " + number(line.end()))
          + " kN/m";
    } else if (load instanceof Load.Point point) {
      return kind(point.kind()) + " of " + number(point.force()) + " kN";
    } else if (load instanceof Load.Couple couple) {
      return "a clockwise couple of " + byKind(couple.moments(), "kNm");
    } else if (load instanceof Load.Torque torque) {
      return "a torque of " + byKind(torque.moments(), torque.point() == null ? "kNm/m" : "kNm");
    } else if (load instanceof Load.Reaction reaction) {
      return reaction(reaction);
    }
    return load instanceof Load.Wall wall ? wall(wall) : floor((Load.Floor) load);
  }

  private static String byKind(Map<Load.Kind, Double> sizes, String unit) {
    return sizes.isEmpty()
        ? "nothing"
        : listed(
            sizes.entrySet().stream()
                .map(
                    size -> number(size.getValue()) + " " + unit + " " + Spelling.of(size.getKey()))
                .toList());
  }

  /** The figures are the answers to the other beam, so they are left to be found. */
  private static String reaction(Load.Reaction load) {
    return "the reaction of support " + load.support() + " of beam " + load.beam();
  }

  private static String wall(Load.Wall wall) {
    Double weight =
        Optional.ofNullable(wall.material())
            .flatMap(WallMaterial::named)
            .map(WallMaterial::unitWeight)
            .orElse(wall.unitWeight());
    return "a wall "
        + number(wall.thickness())
        + " mm thick and "
        + metres(wall.height())
        + " high"
        + optional(", of ", weight, " kN/m³")
        + (wall.plaster() == 0
            ? ""
            : ", with "
                + number(wall.plaster())
                + " mm of plaster in all at "
                + number(LoadTables.CEMENT_PLASTER)
                + " kN/m³")
        + (wall.openings() == 0 ? "" : ", " + number(wall.openings()) + " % open");
  }

  private static String floor(Load.Floor floor) {
    Optional<Occupancy> use = Optional.ofNullable(floor.occupancy()).flatMap(Occupancy::named);
    return (floor instanceof Load.Stair stair ? stair(stair) : slab((Load.Slab) floor))
        + optional(", with finishes of ", floor.finishes(), " kN/m²")
        + optional(
            ", under an imposed ", use.map(Occupancy::load).orElse(floor.imposed()), " kN/m²")
        + optional(
            " and not less than ",
            use.map(Occupancy::minimumOnBeam).filter(least -> least > 0).orElse(null),
            " kN on a span");
  }

  private static String slab(Load.Slab slab) {
    Double width = slab.width();
    return (width == null
            ? "a two-way slab panel " + metres(requireNonNull(slab.panel())) + " across"
            : "a " + metres(width) + " width of slab")
        + (slab.endWidth() == null ? "" : " that tapers to " + metres(slab.endWidth()))
        + (slab.arm() == 0 ? "" : " that twists the beam at an arm of " + metres(slab.arm()))
        + ", "
        + number(slab.thickness())
        + " mm thick";
  }

  private static String stair(Load.Stair stair) {
    return "a "
        + metres(stair.width())
        + " length of stair on plan, of waist "
        + number(stair.waist())
        + " mm, riser "
        + number(stair.riser())
        + " mm and tread "
        + number(stair.tread())
        + " mm";
  }

  private static String kind(Load.Kind kind) {
    return (kind == Load.Kind.IMPOSED ? "an " : "a ") + Spelling.of(kind) + " load";
  }
}
