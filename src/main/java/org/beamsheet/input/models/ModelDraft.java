package org.beamsheet.input.models;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.beamsheet.framing.Structure;
import org.beamsheet.framing.Structure.End;
import org.beamsheet.framing.Structure.Grades;
import org.beamsheet.framing.Structure.Joint;
import org.beamsheet.framing.Structure.Member;
import org.beamsheet.framing.Structure.Profile;
import org.beamsheet.framing.Structure.Restraint;
import org.beamsheet.framing.Structure.Storey;
import org.beamsheet.framing.Structure.Wall;
import org.beamsheet.input.value.Words;

/**
 * What the files of an ETABS or SAP2000 model have stated so far, in any order. Members and walls
 * go by storey and label, since their unique names change from one export to the next.
 */
final class ModelDraft {
  /** Where a member lies. */
  record Placed(String storey, String label, Joint start, Joint end) {}

  /** Something of each end of a member. */
  record Ends<T>(T start, T end) {}

  final Notes notes = new Notes();
  final Sections sections = new Sections(notes);
  final Grids grids = new Grids(notes);
  final Combinations cases = new Combinations();
  final Facts<String> sectionNames = new Facts<>("the section of");

  /** Of members that do not take their section's. */
  final Facts<String> materials = new Facts<>("the material of");

  final Facts<Double> angles = Facts.ofNumbers("the angle of");
  final Facts<Ends<Boolean>> releases = new Facts<>("the release of");
  final Facts<Ends<Double>> offsets =
      new Facts<>(
          "the offset of",
          (a, b) ->
              Math.abs(a.start() - b.start()) + Math.abs(a.end() - b.end()) <= Geometry.TOLERANCE);
  final Facts<Double> elevations = Facts.ofNumbers("the level of");

  private final Facts<Placed> members =
      new Facts<>(
          "the place of",
          (a, b) -> Geometry.meet(a.start(), b.start()) && Geometry.meet(a.end(), b.end()));
  private final Map<String, List<Joint>> walls = new LinkedHashMap<>();
  private final Map<String, String> unsupported = new HashMap<>();
  private final Set<Restraint> restraints = new LinkedHashSet<>();

  static String id(String storey, String label) {
    return storey.isEmpty() ? label : storey + "/" + label;
  }

  boolean hasMembers() {
    return !members.all().isEmpty();
  }

  void addMember(Placed member, Origin origin) {
    String id = id(member.storey(), member.label());
    ModelLimits.checkLength(id, member.start(), member.end(), origin);
    members.put(id, member, origin);
    ModelLimits.count(members.all().size(), ModelLimits.MEMBERS, "members", origin);
  }

  /** Only an upright panel is kept. */
  void addPanel(String id, List<Joint> corners, Origin origin) {
    if (corners.size() > 2 && Geometry.isUpright(corners)) {
      walls.putIfAbsent(ModelLimits.name(id, origin), corners);
      ModelLimits.count(walls.size(), ModelLimits.JOINTS, "walls", origin);
    }
  }

  void addRestraint(Joint joint, boolean fixed) {
    restraints.add(new Restraint(joint, fixed));
  }

  /** The reason follows "it". */
  void refuse(String id, String reason) {
    unsupported.put(id, reason);
  }

  /** From the names of what is released: M3I, V2J and so on. */
  void release(String id, Predicate<String> freed, Origin origin) {
    releases.put(id, new Ends<>(freed.test("M3I"), freed.test("M3J")), origin);
    if (freed.test("V2I") || freed.test("V2J")) {
      refuse(id, "is released in shear");
    }
  }

  Structure structure() {
    Stream.of(releases, offsets)
        .flatMap(facts -> facts.all().entrySet().stream())
        .filter(each -> members.get(each.getKey()).isEmpty())
        .findFirst()
        .ifPresent(
            each ->
                notes.add(
                    each.getValue().origin(),
                    "Releases or offsets are given for members that the model does not place, such as "
                        + Words.quote(each.getKey())
                        + "."));
    List<Member> all =
        members.all().values().stream().map(each -> member(each.value(), each.origin())).toList();
    return new Structure(
        all,
        walls.entrySet().stream()
            .map(
                wall ->
                    new Wall(
                        wall.getKey(),
                        wall.getValue(),
                        sectionNames
                            .get(wall.getKey())
                            .flatMap(sections.thicknesses::get)
                            .orElse(0.0)))
            .toList(),
        List.copyOf(restraints),
        grids.all(),
        storeys(all),
        cases.all(),
        notes.all());
  }

  private Member member(Placed placed, Origin origin) {
    String id = id(placed.storey(), placed.label());
    Facts.Stated<String> section = sectionNames.all().get(id);
    String material =
        materials
            .get(id)
            .or(() -> sectionNames.get(id).flatMap(sections.materials::get))
            .orElse("");
    Ends<Boolean> released = releases.get(id).orElse(new Ends<>(false, false));
    Ends<Double> offset = offsets.get(id).orElse(new Ends<>(0.0, 0.0));
    if (section == null) {
      notes.add(
          origin,
          "Some members have no section: export the table of section assignments for all of them.");
    }
    return new Member(
        placed.storey(),
        placed.label(),
        new End(placed.start(), released.start(), offset.start()),
        new End(placed.end(), released.end(), offset.end()),
        section == null
            ? Profile.UNKNOWN
            : sections.profile(section.value(), material, section.origin()),
        Geometry.angle(angles.get(id).orElse(0.0), placed.start(), placed.end()),
        section == null
            ? Grades.NONE
            : sections.grades(section.value(), material, section.origin()),
        unsupported.getOrDefault(id, ""));
  }

  /** From the lowest. A storey whose level is not stated has that of its highest joint. */
  private List<Storey> storeys(List<Member> all) {
    Map<String, Double> tops = new LinkedHashMap<>();
    all.stream()
        .filter(member -> !member.storey().isEmpty())
        .forEach(
            member ->
                tops.merge(
                    member.storey(),
                    Math.max(member.start().joint().z(), member.end().joint().z()),
                    Math::max));
    elevations.all().forEach((name, level) -> tops.put(name, level.value()));
    return tops.entrySet().stream()
        .map(top -> new Storey(top.getKey(), top.getValue()))
        .sorted(Comparator.comparingDouble(Storey::elevation))
        .toList();
  }
}
