package org.beamsheet.framing;

import java.util.List;
import java.util.Map;
import org.beamsheet.model.Level;
import org.beamsheet.model.Materials;
import org.jspecify.annotations.Nullable;

/**
 * An analysis model, whatever program it came from. Lengths are in mm. The axes are right-handed
 * with Z up, so a point (x, y, z) of a model with Y up is (x, -z, y) here.
 *
 * @param members every beam, column and brace: their directions tell them apart
 * @param restraints the joints that the model holds up directly
 * @param storeys empty if the model has none
 * @param cases empty if the model does not list them
 * @param notes whole sentences on what was not understood, each naming its file and place
 */
public record Structure(
    List<Member> members,
    List<Wall> walls,
    List<Restraint> restraints,
    List<Level.Grid> grids,
    List<Storey> storeys,
    List<LoadCase> cases,
    List<String> notes) {

  /** A point of the model. Two joints are one if they are at one place, whatever their names. */
  public record Joint(String name, double x, double y, double z) {}

  /**
   * A straight member.
   *
   * @param storey as the table of forces names it, or empty
   * @param label as the table of forces names it: B12 in ETABS, 12 in STAAD.Pro and SAP2000
   * @param angle in degrees. A column's depth lies along X at 0, and turns anticlockwise seen from
   *     above. A beam's depth is upright at 0
   * @param unsupported empty, or why it cannot be designed as a straight prismatic beam, in words
   *     that follow "it": "is curved", "is a truss member"
   */
  public record Member(
      String storey,
      String label,
      End start,
      End end,
      Profile profile,
      double angle,
      Grades grades,
      String unsupported) {

    /** The name that its forces have. */
    public String id() {
      return storey.isEmpty() ? label : storey + "/" + label;
    }

    /** From joint to joint. */
    public double length() {
      return Math.hypot(Plane.of(this).length(), end.joint().z() - start.joint().z());
    }
  }

  /**
   * An end of a member. Stations are measured from the joint at the start.
   *
   * @param released whether it takes no moment about the major axis
   * @param offset from the joint to the face of what it frames into; 0 if the model gives none
   */
  public record End(Joint joint, boolean released, double offset) {
    public static End at(Joint joint) {
      return new End(joint, false, 0);
    }
  }

  /**
   * A cross-section.
   *
   * @param name the model's name for it, or empty
   * @param width overall, as is the depth; both are the diameter of a circle, and 0 if not known
   */
  public record Profile(String name, Shape shape, double width, double depth) {
    public static final Profile UNKNOWN = new Profile("", Shape.UNKNOWN, 0, 0);

    public static Profile rectangle(double width, double depth) {
      return new Profile("", Shape.RECTANGLE, width, depth);
    }
  }

  /** OTHER is known to be no concrete rectangle or circle: a tee, a taper, a steel section. */
  public enum Shape {
    RECTANGLE,
    CIRCLE,
    OTHER,
    UNKNOWN
  }

  /** Each is null if the model does not state it. */
  public record Grades(
      Materials.@Nullable Concrete concrete,
      Materials.@Nullable Steel steel,
      Materials.@Nullable Steel stirrupSteel) {
    public static final Grades NONE = new Grades(null, null, null);
  }

  /**
   * An upright panel.
   *
   * @param thickness 0 if it is not known
   * @param masonry whether it takes no moment from a beam
   */
  public record Wall(String name, List<Joint> corners, double thickness, boolean masonry) {
    public Wall(String name, List<Joint> corners, double thickness) {
      this(name, corners, thickness, false);
    }
  }

  /**
   * A joint that is held vertically.
   *
   * @param fixed whether it is held against turning too
   */
  public record Restraint(Joint joint, boolean fixed) {}

  /** A floor, at the Z of its top. */
  public record Storey(String name, double elevation) {}

  /**
   * A load case or a combination.
   *
   * @param name as the table of forces has it; in STAAD.Pro the number alone
   * @param factors on each of its cases; empty unless it is a combination of primary cases alone
   */
  public record LoadCase(
      String name, String title, Factoring factoring, Map<String, Double> factors) {}

  /** What the factors of a case show it to be. */
  public enum Factoring {
    /** Not a combination. */
    PRIMARY,
    /** A combination for the limit state of collapse, or an envelope that holds one. */
    FACTORED,
    /** A combination with no factor that belongs to collapse. */
    SERVICE,
    /** A combination whose factors are not known. */
    UNKNOWN
  }
}
