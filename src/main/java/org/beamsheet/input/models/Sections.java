package org.beamsheet.input.models;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamsheet.framing.Structure.Grades;
import org.beamsheet.framing.Structure.Profile;
import org.beamsheet.framing.Structure.Shape;
import org.beamsheet.input.value.Words;
import org.beamsheet.model.Materials;
import org.jspecify.annotations.Nullable;

/** The named sections and materials of ETABS and SAP2000, which members and walls refer to. */
final class Sections {
  private static final Pattern SIZE =
      Pattern.compile("(?<![\\d.])([1-9]\\d{2,3}) ?[xX×] ?([1-9]\\d{2,3})(?![\\d.]|[xX×]\\d)");

  /** The materials of a section's main bars and of its stirrups. */
  record Bars(String main, String stirrups) {}

  final Facts<Profile> profiles =
      new Facts<>(
          "the section",
          (a, b) ->
              a.shape() == b.shape()
                  && (a.shape() == Shape.OTHER
                      || Math.abs(a.width() - b.width()) + Math.abs(a.depth() - b.depth())
                          <= Geometry.TOLERANCE));
  final Facts<String> materials = new Facts<>("the material of");
  final Facts<Bars> bars = new Facts<>("the reinforcement of");
  final Facts<Double> thicknesses = Facts.ofNumbers("the thickness of");

  /** Of materials, in N/mm². */
  final Facts<Double> crushing = Facts.ofNumbers("the strength of");

  final Facts<Double> yielding = Facts.ofNumbers("the strength of");

  /** Whether a material is concrete. */
  final Facts<Boolean> concrete = new Facts<>("the type of");

  /** Sections that an assignment shows to be of another shape, though they may not be defined. */
  final Set<String> others = new HashSet<>();

  private final Notes notes;

  Sections(Notes notes) {
    this.notes = notes;
  }

  /** From the program's name for a shape, such as Concrete Rectangular. */
  static Shape shape(String name) {
    return switch (Words.bare(name).replace("concrete", "")) {
      case "rectangular", "rectangle", "rect" -> Shape.RECTANGLE;
      case "circle", "circular" -> Shape.CIRCLE;
      default -> Shape.OTHER;
    };
  }

  void define(String name, Shape shape, double width, double depth, Origin origin) {
    double across = ModelLimits.size(shape == Shape.CIRCLE ? depth : width, origin);
    boolean sized = shape == Shape.OTHER || (across > 0 && depth > 0);
    profiles.put(
        name,
        sized
            ? new Profile(name, shape, across, ModelLimits.size(depth, origin))
            : new Profile(name, Shape.UNKNOWN, 0, 0),
        origin);
  }

  /** The origin is that of the assignment. */
  Profile profile(String section, String material, Origin origin) {
    Profile defined = profiles.get(section).orElse(null);
    Matcher size = SIZE.matcher(section);
    if (others.contains(section) || !concrete.get(material).orElse(true)) {
      return new Profile(
          section,
          Shape.OTHER,
          defined == null ? 0 : defined.width(),
          defined == null ? 0 : defined.depth());
    } else if (defined != null) {
      return defined;
    } else if (!size.find()) {
      notes.add(
          origin, "Some sections have no size: their table is missing, and their names show none.");
      return new Profile(section, Shape.UNKNOWN, 0, 0);
    }
    notes.add(
        origin,
        "Sections that the model does not define are sized from their names, as width × depth in mm.");
    return new Profile(
        section, Shape.RECTANGLE, Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2)));
  }

  Grades grades(String section, String material, Origin origin) {
    double strength = crushing.get(material).orElse(Strengths.ofConcrete(material));
    if (material.isEmpty() && Strengths.ofConcrete(section) > 0) {
      notes.add(
          origin, "Where the model gives no material, the concrete is that in the section's name.");
      strength = Strengths.ofConcrete(section);
    } else if (strength > 0 && Strengths.concrete(strength) == null) {
      notes.add(origin, Strengths.noGrade(strength));
    }
    // ETABS 9 gives the steel with the concrete.
    Bars steels = bars.get(section).orElse(new Bars(strength > 0 ? material : "", ""));
    return new Grades(
        Strengths.concrete(strength),
        steel(steels.main(), origin),
        steel(steels.stirrups(), origin));
  }

  private Materials.@Nullable Steel steel(String material, Origin origin) {
    double strength = yielding.get(material).orElse(Strengths.ofSteel(material));
    if (strength > 0 && Strengths.steel(strength) == null) {
      notes.add(origin, Strengths.noGrade(strength));
    }
    return Strengths.steel(strength);
  }
}
