package org.beamsheet.input.forces;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.beamsheet.framing.Line;
import org.beamsheet.framing.Structure;
import org.beamsheet.input.beam.BeamReader;
import org.beamsheet.input.keys.Fields;
import org.beamsheet.input.keys.Item;
import org.beamsheet.input.keys.Key;
import org.beamsheet.input.keys.Position;
import org.beamsheet.input.keys.Problems;
import org.beamsheet.model.Beam;
import org.beamsheet.model.ForceImport;
import org.beamsheet.model.Materials;
import org.beamsheet.model.MemberForces;
import org.beamsheet.model.Method;
import org.jspecify.annotations.Nullable;

/** Makes a beam of a line of members, or of several like lines, and the entry that selects it. */
final class LineReader {
  private final LoadedLines loaded;
  private final ModelEntry entry;
  private final Position at;
  private final Set<String> warnings = new LinkedHashSet<>();

  private LineReader(LoadedLines loaded, ModelEntry entry) {
    this.loaded = loaded;
    this.entry = entry;
    this.at = entry.fields().map(Key.FORCES).mapping().position();
  }

  static Beam read(LoadedLines loaded, ModelEntry entry, Problems problems) {
    return new LineReader(loaded, entry).beam(problems);
  }

  private Beam beam(Problems problems) {
    Beam beam =
        BeamReader.read(
            loaded.id(), new Fields(keys(), problems, loaded.id()), loaded.spans(), forces());
    warnings.addAll(loaded.warnings());
    warnings.addAll(entry.warnings());
    loaded
        .lines()
        .forEach(line -> line.pieces().forEach(piece -> compareGrades(piece.member(), beam)));
    if (beam.method().redistribution() > 0 || beam.method().analysis() != Method.Analysis.ELASTIC) {
      warnings.add(MemberReader.IDLE_ANALYSIS);
    }
    if (asksToIgnoreTorsion() && loaded.shape().twisted()) {
      warnings.add(
          "torsion: ignore is not applied: a cantilever is held by nothing but the torsion of this line.");
    }
    return beam.with(forces());
  }

  private boolean asksToIgnoreTorsion() {
    return ForcesReader.ignoresTorsion(entry.fields().map(Key.FORCES));
  }

  private MemberForces forces() {
    ExportMember first = requireNonNull(entry.export().member(loaded.id()));
    MemberForces forces =
        new MemberForces(
            entry.export().sourceOf(first),
            loaded.shape().peaks() ? MemberForces.Coverage.PEAKS : MemberForces.Coverage.STATIONS,
            entry.gravity(),
            loaded.forces().rows(),
            List.copyOf(warnings),
            Set.copyOf(loaded.unknowns()),
            loaded.forces());
    return asksToIgnoreTorsion() && !loaded.shape().twisted() ? forces.withoutTorsion() : forces;
  }

  /** The entry's keys, with what the model says laid among them. */
  private Item.Mapping keys() {
    Fields fields = entry.fields();
    Map<String, Item.Member> keys = new LinkedHashMap<>(fields.mapping().members());
    Fields section = fields.map(Key.SECTION);
    Map<String, Item.Member> sides = new LinkedHashMap<>(section.mapping().members());
    for (Key side : List.of(Key.WIDTH, Key.DEPTH)) {
      if (!section.hasOwn(side)) {
        List<Item> values =
            loaded.shape().sizes().stream()
                .<Item>map(
                    size ->
                        new Item.Scalar(
                            at, (side == Key.WIDTH ? size.width() : size.depth()) + " mm"))
                .toList();
        sides.put(side.word(), new Item.Member(at, new Item.Sequence(at, values), false));
      }
    }
    Position place = section.mapping().position();
    keys.put(
        Key.SECTION.word(),
        new Item.Member(place, new Item.Mapping(place, sides), !fields.hasOwn(Key.SECTION)));
    loaded
        .shape()
        .grades()
        .forEach(
            (key, grade) -> {
              // Stirrups are of the main steel that the project names, unless it names another.
              if (key != Key.STIRRUP_STEEL || !fields.has(Key.STEEL)) {
                keys.putIfAbsent(key.word(), given(grade));
              }
            });
    if (!loaded.shape().ductile()) {
      keys.remove(Key.DUCTILE.word());
    }
    List<String> members = loaded.lines().get(0).members();
    if (loaded.lines().size() > 1) {
      keys.putIfAbsent(
          Key.TITLE.word(),
          given("Lines " + ForceImport.some(loaded.lines().stream().map(Line::id).toList())));
    } else if (members.size() > 1) {
      keys.putIfAbsent(Key.TITLE.word(), given("Members " + ForceImport.some(members)));
    }
    return new Item.Mapping(fields.mapping().position(), keys);
  }

  private Item.Member given(String value) {
    return new Item.Member(at, new Item.Scalar(at, value), false);
  }

  private void compareGrades(Structure.Member member, Beam beam) {
    Structure.Grades model = member.grades();
    Materials own = beam.materials();
    if (model.equals(Structure.Grades.NONE)) {
      warnings.addAll(entry.export().sizes().differences(member.id(), beam));
    }
    Materials.Concrete concrete = model.concrete();
    if (concrete != null && concrete.fck() != own.concrete().fck()) {
      differs("concrete", own.concrete().label(), concrete.label());
    }
    compare("steel", own.steel(), model.steel());
    compare(
        "steel of the stirrups",
        requireNonNullElse(own.stirrupSteel(), own.steel()),
        model.stirrupSteel());
  }

  private void compare(String what, Materials.Steel own, Materials.@Nullable Steel model) {
    if (model != null && model.fy() != own.fy()) {
      differs(what, own.label(), model.label());
    }
  }

  private void differs(String what, String own, String model) {
    warnings.add("The " + what + " is designed as " + own + ", but the model has " + model + ".");
  }
}
