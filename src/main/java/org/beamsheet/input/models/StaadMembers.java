package org.beamsheet.input.models;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beamsheet.framing.Structure.End;
import org.beamsheet.framing.Structure.Joint;
import org.beamsheet.framing.Structure.Member;
import org.beamsheet.framing.Structure.Profile;
import org.beamsheet.framing.Structure.Shape;

/** What STAAD.Pro's commands assign to members: sections, releases, offsets and angles. */
final class StaadMembers {
  private static final Profile OTHER = new Profile("", Shape.OTHER, 0, 0);
  private static final Pattern NOT_PRISMATIC = Pattern.compile("(?:TA|UPT|ASS).*");
  private static final Pattern SPRING = Pattern.compile("K[FM][XYZ]|MP[XYZ]?");
  private static final Pattern FREEDOM = Pattern.compile("[FM][XYZ]");

  /** One end of one member. */
  private record Tip(int member, boolean start) {}

  /** From a joint to the member's end in mm: along the member if it is local, else with Z up. */
  private record Offset(boolean local, double x, double y, double z) {}

  private final StaadLists lists;
  private final NavigableSet<Integer> members;
  private final StaadUnits units;
  private final Notes notes;
  private final Map<Integer, Profile> profiles = new HashMap<>();
  private final Map<Integer, Double> angles = new HashMap<>();
  private final Map<Integer, String> unsupported = new HashMap<>();
  private final Set<Tip> released = new HashSet<>();
  private final Map<Tip, Offset> offsets = new HashMap<>();

  StaadMembers(StaadLists lists, NavigableSet<Integer> members, StaadUnits units, Notes notes) {
    this.lists = lists;
    this.members = members;
    this.units = units;
    this.notes = notes;
  }

  void property(StaadRecord record) {
    List<Integer> listed = lists.read(record, members);
    boolean prismatic = record.take("PR");
    if (!prismatic && !NOT_PRISMATIC.matcher(record.peek()).matches()) {
      throw record.expected("PRIS, TABLE, UPTABLE, TAPERED or ASSIGN");
    }
    Profile profile = prismatic ? prismatic(record) : OTHER;
    listed.forEach(member -> profiles.put(member, profile));
  }

  /** YD alone is a circle; YB or ZB makes a tee or a trapezium. */
  private Profile prismatic(StaadRecord record) {
    Map<String, Double> sizes = new HashMap<>();
    while (record.hasNext()) {
      if (record.peek().matches("[YZ][DB]")) {
        sizes.put(
            record.next(),
            ModelLimits.size(record.number() * units.length(record), record.origin()));
      } else if (record.peek().matches("[AI][XYZ]")) {
        record.skip(1).number();
      } else if (record.peek().matches("(?:ROU|HEX|DOD|OCT|SQU).*")) {
        return OTHER;
      } else {
        throw record.expected("a property such as YD or ZD");
      }
    }
    double depth = sizes.getOrDefault("YD", 0.0);
    double width = sizes.getOrDefault("ZD", 0.0);
    if (depth == 0) {
      return Profile.UNKNOWN;
    } else if (sizes.getOrDefault("YB", 0.0) + sizes.getOrDefault("ZB", 0.0) > 0) {
      return new Profile("", Shape.OTHER, width, depth);
    }
    return width == 0
        ? new Profile("", Shape.CIRCLE, depth, depth)
        : Profile.rectangle(width, depth);
  }

  void release(StaadRecord record) {
    List<Integer> listed = lists.read(record, members);
    do {
      List<Boolean> ends = record.take("BOTH") ? List.of(true, false) : List.of(isStart(record));
      Set<String> freed = freed(record);
      boolean partly = Stream.of("MP", "MPZ", "KMZ").anyMatch(freed::contains);
      if (partly) {
        notes.add(record.origin(), "An end that is partly released is taken as released.");
      }
      for (int member : listed) {
        if (partly || freed.contains("MZ")) {
          ends.forEach(start -> released.add(new Tip(member, start)));
        }
        if (freed.contains("FY") || freed.contains("KFY")) {
          unsupported.put(member, "is released in shear");
        }
      }
    } while (record.hasNext());
  }

  /** The freedoms and springs that come next, as under MEMBER RELEASE or after FIXED BUT. */
  static Set<String> freed(StaadRecord record) {
    Set<String> freed = new HashSet<>();
    do {
      String word = record.peek();
      if (FREEDOM.matcher(word).matches()) {
        freed.add(record.next());
      } else if (!SPRING.matcher(word).matches()) {
        throw record.expected("a freedom such as MZ");
      } else if (record.skip(1).number() != 0) {
        freed.add(word);
      } else if (word.startsWith("K")) {
        freed.add(word.substring(1));
      }
    } while (record.hasNext() && !record.peek().startsWith("STA") && !record.peek().equals("END"));
    return freed;
  }

  private static boolean isStart(StaadRecord record) {
    boolean start = record.take("STA");
    if (!start && !record.take("END")) {
      throw record.expected("START or END");
    }
    return start;
  }

  void offset(StaadRecord record) {
    List<Integer> listed = lists.read(record, members);
    boolean start = isStart(record);
    boolean local = record.take("LOC");
    double[] by = new double[3];
    for (int axis = 0; axis < 3 && (axis == 0 || record.hasNext()); axis++) {
      double value = record.number() * units.length(record);
      by[axis] = Math.signum(value) * ModelLimits.size(Math.abs(value), record.origin());
    }
    record.end();
    listed.forEach(
        member -> offsets.put(new Tip(member, start), new Offset(local, by[0], -by[2], by[1])));
  }

  /** The rest of BETA. ANGLE and RANGLE turn a steel angle on to its legs. */
  void beta(StaadRecord record) {
    if (!record.take("ANG") && !record.take("RANG")) {
      double angle = record.number();
      lists.readRest(record, members).forEach(member -> angles.put(member, angle));
    }
  }

  /** Marks those that the record lists next, with a reason that follows "it". */
  void refuse(StaadRecord record, String reason) {
    lists.read(record, members).forEach(member -> unsupported.put(member, reason));
  }

  Member member(StaadIncidences.Item item, StaadJoints joints, StaadGrades grades) {
    int number = item.number();
    Joint start = joints.get(item.joints().get(0), item.origin());
    Joint end = joints.get(item.joints().get(1), item.origin());
    ModelLimits.checkLength(String.valueOf(number), start, end, item.origin());
    double first = inwards(new Tip(number, true), start, end);
    double second = inwards(new Tip(number, false), end, start);
    String reason = unsupported.getOrDefault(number, "");
    if (Math.min(first, second) < -Geometry.TOLERANCE
        || first + second >= Geometry.distance(start, end)) {
      reason = "has offsets that reach beyond its joints";
    }
    Profile profile = profiles.getOrDefault(number, Profile.UNKNOWN);
    return new Member(
        "",
        String.valueOf(number),
        new End(start, released.contains(new Tip(number, true)), Math.max(0, first)),
        new End(end, released.contains(new Tip(number, false)), Math.max(0, second)),
        grades.isConcrete(number)
            ? profile
            : new Profile("", Shape.OTHER, profile.width(), profile.depth()),
        Geometry.angle(angles.getOrDefault(number, 0.0), start, end),
        grades.of(number),
        reason);
  }

  /** The part of an end's offset that lies along the member, towards its other end. */
  private double inwards(Tip tip, Joint own, Joint other) {
    Offset offset = offsets.get(tip);
    if (offset == null) {
      return 0;
    } else if (offset.local()) {
      return tip.start() ? offset.x() : -offset.x();
    }
    return (offset.x() * (other.x() - own.x())
            + offset.y() * (other.y() - own.y())
            + offset.z() * (other.z() - own.z()))
        / Geometry.distance(own, other);
  }
}
