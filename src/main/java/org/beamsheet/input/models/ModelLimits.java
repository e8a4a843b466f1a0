package org.beamsheet.input.models;

import org.beamsheet.framing.Structure.Joint;
import org.beamsheet.input.value.InputLimits;
import org.beamsheet.input.value.Words;

/** The most that a model may hold, and the bounds of its plausible values, in mm. */
final class ModelLimits {
  static final int MEMBERS = 100_000;

  /** Of joints, and of plates or panels. */
  static final int JOINTS = 200_000;

  static final int CASES = 10_000;
  static final int FACTORS = 200_000;
  static final int GRIDS = 2000;

  private static final int LONGEST_NAME = 200;
  private static final double FURTHEST = 1e10;
  private static final double LONGEST_MEMBER = 200_000;
  private static final double LARGEST_SIZE = 20_000;

  private ModelLimits() {}

  static void count(int count, int most, String things, Origin origin) {
    if (count > most) {
      throw origin.error(
          "the model has more than "
              + InputLimits.show(most)
              + " "
              + things
              + "; give a part of it");
    }
  }

  static String name(String name, Origin origin) {
    if (name.length() > LONGEST_NAME || name.chars().anyMatch(Character::isISOControl)) {
      throw origin.error(Words.quote(name) + " is not a short name on one line");
    }
    return name;
  }

  /** To a thousandth of a mm, so that sums of storey heights meet typed levels. */
  static double coordinate(double value, Origin origin) {
    if (!(Math.abs(value) <= FURTHEST)) {
      throw origin.error("a coordinate beyond 10,000 km is not plausible; check the units");
    }
    return Math.rint(value * 1000) / 1000 + 0.0;
  }

  static Joint joint(String name, double x, double y, double z, Origin origin) {
    return new Joint(name, coordinate(x, origin), coordinate(y, origin), coordinate(z, origin));
  }

  /** A side of a section, a thickness or an offset. */
  static double size(double value, Origin origin) {
    if (!(value >= 0 && value <= LARGEST_SIZE)) {
      throw origin.error("a size must lie between 0 and 20 m; check the units");
    }
    return coordinate(value, origin);
  }

  static void checkLength(String id, Joint start, Joint end, Origin origin) {
    double length = Geometry.distance(start, end);
    if (length == 0 || length > LONGEST_MEMBER) {
      throw origin.error(
          "member "
              + Words.quote(id)
              + (length == 0
                  ? " has both its ends at one place; remove it from the model"
                  : " is more than 200 m long; check the units"));
    }
  }
}
