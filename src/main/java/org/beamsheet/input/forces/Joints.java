package org.beamsheet.input.forces;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.beamsheet.framing.Correction;
import org.beamsheet.framing.Structure;
import org.beamsheet.framing.Structure.Member;
import org.beamsheet.input.keys.Fields;
import org.beamsheet.input.keys.Key;
import org.beamsheet.input.keys.Position;
import org.beamsheet.input.value.BadValue;
import org.beamsheet.input.value.Quantity;
import org.beamsheet.input.value.Words;
import org.beamsheet.model.Support;

/** Reads {@code joints}: where a user breaks a line or corrects a support. */
final class Joints {
  /** In mm: a typed distance this close to an end means the end. */
  private static final double ROUNDING = 10;

  private static final List<String> SUPPORTS =
      List.of("none", "simple", "fixed", "wall", "beam", "column");

  private Joints() {}

  /** Each correction, with where it was typed. A label stands for that member on every storey. */
  static Map<Correction, Position> read(Fields forces, Structure structure) {
    Map<Correction, Position> corrections = new LinkedHashMap<>();
    for (Fields joint : forces.maps(Key.JOINTS)) {
      joint.require(Key.JOINT_MEMBER, "the label or id of a member, such as member: B7");
      joint.require(
          Key.JOINT_AT, "start, end or a distance from the member's start, such as at: end");
      boolean breaks = joint.flag(Key.BREAK, false);
      Support.Kind support = joint.value(Key.JOINT_SUPPORT, Joints::kind);
      Double width = joint.number(Key.JOINT_WIDTH);
      if (joint.given(Key.BREAK, Key.JOINT_SUPPORT, Key.JOINT_WIDTH).isEmpty()) {
        joint.reject(
            Key.JOINT_SUPPORT, "nothing is said of this joint; add support, width or break: true");
      }
      for (Member member :
          requireNonNullElse(
              joint.value(Key.JOINT_MEMBER, name -> named(name, structure)), List.<Member>of())) {
        Double station = joint.value(Key.JOINT_AT, text -> station(text, member, breaks));
        if (station != null) {
          corrections.put(
              new Correction(member.id(), station, breaks, support, width),
              joint.mapping().position());
        }
      }
    }
    return corrections;
  }

  private static Support.Kind kind(String text) {
    String word = Fields.oneOf(text, SUPPORTS);
    return word.equals("none")
        ? Support.Kind.FREE
        : Support.Kind.valueOf(word.toUpperCase(Locale.ROOT));
  }

  private static List<Member> named(String name, Structure structure) {
    List<Member> found =
        structure.members().stream()
            .filter(
                member ->
                    member.id().equalsIgnoreCase(name) || member.label().equalsIgnoreCase(name))
            .toList();
    if (found.isEmpty()) {
      throw new BadValue(
          "the model has no member "
              + Words.quote(name)
              + "; give its label, or its id as STOREY/LABEL");
    }
    return found;
  }

  private static double station(String text, Member member, boolean breaks) {
    double length = member.length();
    String word = Words.bare(text);
    double station =
        word.equals("start") ? 0 : word.equals("end") ? length : Quantity.DISTANCE.parse(text);
    if (station <= ROUNDING) {
      return 0;
    } else if (Math.abs(station - length) <= ROUNDING) {
      return length;
    } else if (station > length) {
      throw new BadValue(
          "member "
              + member.id()
              + " is only "
              + Math.round(length)
              + " mm long; write start, end or a distance from its start");
    } else if (breaks) {
      throw new BadValue("a line can be broken only between two members; write start or end");
    }
    return station;
  }
}
