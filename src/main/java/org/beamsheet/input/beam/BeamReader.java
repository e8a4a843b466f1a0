package org.beamsheet.input.beam;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.beamsheet.input.keys.Fields;
import org.beamsheet.input.keys.Key;
import org.beamsheet.model.Actions;
import org.beamsheet.model.BarGroup;
import org.beamsheet.model.BarLayer;
import org.beamsheet.model.Bars;
import org.beamsheet.model.Beam;
import org.beamsheet.model.FaceBars;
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
    Spans spans = SpanReader.read(fields);
    List<Integer> sizes = fields.values(Key.BAR_SIZES, BarNotation::diameter);
    Beam beam =
        new Beam(
            id,
            fields.text(Key.TITLE),
            fields.text(Key.NOTES),
            MaterialReader.materials(fields),
            MaterialReader.durability(fields),
            SectionReader.read(fields),
            spans,
            LoadReader.read(fields, spans),
            fields.flag(Key.SELF_WEIGHT, true),
            actions(fields),
            bars(fields.map(Key.BARS)),
            sizes.isEmpty() ? Beam.USUAL_BAR_SIZES : sizes.stream().distinct().sorted().toList(),
            fields.flag(Key.DUCTILE, false),
            MethodReader.read(fields.map(Key.METHOD)),
            HandReader.read(fields),
            forces);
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

  private static Bars bars(Fields bars) {
    return new Bars(
        face(bars, Key.BOTTOM),
        face(bars, Key.TOP),
        bars.value(Key.STIRRUPS, BarNotation::stirrups),
        bentUp(bars));
  }

  private static @Nullable FaceBars face(Fields bars, Key key) {
    List<FaceBars> entries = bars.values(key, BarNotation::layerOrArea);
    if (entries.size() <= 1) {
      return entries.isEmpty() ? null : entries.get(0);
    }
    List<BarLayer> layers = new ArrayList<>();
    for (FaceBars entry : entries) {
      if (entry instanceof FaceBars.Layers layer) {
        layers.addAll(layer.layers());
      } else {
        bars.reject(
            key,
            "an area cannot be one of several layers; give bars in each layer, or one area for the face");
      }
    }
    return new FaceBars.Layers(List.copyOf(layers));
  }

  private static Bars.@Nullable BentUp bentUp(Fields bars) {
    Fields bent = bars.map(Key.BENT_UP);
    if (bars.hasMap(Key.BENT_UP)) {
      bent.require(Key.BENT_BARS, "bars: 2-20");
      bent.require(Key.ANGLE, "angle: 45");
    }
    BarGroup group = bent.value(Key.BENT_BARS, BarNotation::group);
    Double angle = bent.number(Key.ANGLE);
    return group == null || angle == null ? null : new Bars.BentUp(group, angle);
  }
}
