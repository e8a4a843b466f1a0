package org.beamsheet.input.beam;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.beamsheet.input.keys.Fields;
import org.beamsheet.input.keys.Key;
import org.beamsheet.model.Actions;
import org.beamsheet.model.Beam;
import org.beamsheet.model.MemberForces;
import org.beamsheet.model.Spans;
import org.jspecify.annotations.Nullable;

/** Reads one beam, its defaults already merged in. */
public final class BeamReader {
  private BeamReader() {}

  public static Beam read(String id, Fields fields) {
    return read(id, fields, null);
  }

  public static Beam read(String id, Fields fields, @Nullable MemberForces forces) {
    return read(id, fields, SpanReader.read(fields), forces);
  }

  /** With spans that come from a model, not from the keys. */
  public static Beam read(
      String id, Fields fields, @Nullable Spans spans, @Nullable MemberForces forces) {
    List<Integer> sizes = fields.values(Key.BAR_SIZES, BarNotation::diameter);
    Beam beam =
        new Beam(
            id,
            fields.text(Key.TITLE),
            fields.text(Key.NOTES),
            MaterialReader.materials(fields),
            MaterialReader.durability(fields),
            SectionReader.read(fields, spans),
            spans,
            LoadReader.read(fields, spans),
            fields.flag(Key.SELF_WEIGHT, true),
            actions(fields),
            BarsReader.read(fields, spans),
            sizes.isEmpty() ? Beam.USUAL_BAR_SIZES : sizes.stream().distinct().sorted().toList(),
            fields.flag(Key.DUCTILE, false),
            MethodReader.read(fields.map(Key.METHOD)),
            HandReader.read(fields),
            forces,
            AskReader.read(fields, forces != null || spans != null));
    new Conflicts(beam, fields).report();
    return beam;
  }

  private static List<Actions> actions(Fields beam) {
    List<Fields> entries = beam.maps(Key.ACTIONS);
    List<Actions> cases = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Fields entry : entries) {
      Actions actions = loadCase(entry, !beam.items(Key.LOADS).isEmpty());
      if (entries.size() > 1 && (actions.name().isEmpty() || !names.add(actions.name()))) {
        entry.reject(Key.CASE_NAME, "each load case needs a name of its own, such as name: DL+LL");
      }
      cases.add(actions);
    }
    return List.copyOf(cases);
  }

  private static Actions loadCase(Fields entry, boolean besideLoads) {
    if (!besideLoads
        && entry.given(Key.MOMENT, Key.SERVICE_MOMENT, Key.SHEAR, Key.TORSION).isEmpty()) {
      entry.reject(
          Key.MOMENT,
          "these actions have no moment, shear or torsion; add one, such as moment: 120 kNm");
    }
    Double moment = entry.number(Key.MOMENT);
    Double service = entry.number(Key.SERVICE_MOMENT);
    if (moment != null && service != null && moment * service < 0) {
      entry.reject(
          Key.SERVICE_MOMENT,
          "moment and service_moment differ in sign; write both positive for sagging or both negative for hogging");
    }
    Double shear = entry.number(Key.SHEAR);
    return new Actions(
        entry.text(Key.CASE_NAME),
        moment,
        service,
        shear == null ? null : Math.abs(shear),
        requireNonNullElse(entry.number(Key.AXIAL), 0.0),
        Math.abs(requireNonNullElse(entry.number(Key.TORSION), 0.0)));
  }
}
