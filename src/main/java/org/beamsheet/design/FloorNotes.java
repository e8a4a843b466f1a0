package org.beamsheet.design;

import static org.beamsheet.trace.Clause.STATICS;

import java.util.HashMap;
import java.util.Map;
import org.beamsheet.codes.is13920.Scope;
import org.beamsheet.model.Beam;
import org.beamsheet.model.FloorPlan;
import org.beamsheet.model.Project;
import org.beamsheet.model.SeismicZone;
import org.beamsheet.model.Spans;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Cure;
import org.beamsheet.trace.Rule;
import org.beamsheet.trace.Text;
import org.jspecify.annotations.Nullable;

/** Says on a beam's sheet what its floor's plan leaves to the engineer. */
public final class FloorNotes {
  private static final Rule LOADED =
      Rule.detailing(
          "load_from_above",
          STATICS,
          "Load from the floor above",
          "Find its load in the report, under the loads down the building. Add its own weight, and give it under the loads of the beam that carries it, with that name.",
          Cure.NOTHING);

  private final Map<String, FloorPlan.Member> members = new HashMap<>();
  private final @Nullable SeismicZone zone;

  public FloorNotes(Project project) {
    project.floors().forEach(floor -> floor.beams().forEach(beam -> members.put(beam.id(), beam)));
    zone = project.seismicZone();
  }

  public void record(Calc calc, Beam beam) {
    FloorPlan.Member member = members.get(beam.id());
    if (member == null) {
      return;
    }
    if (!member.lacking().isEmpty()) {
      calc.fail(LOADED, Text.literal(String.join("; ", member.lacking())));
    }
    member.warnings().forEach(words -> calc.warn(null, "{}", words));
    member.notChecked().forEach(words -> calc.notChecked("{}", words));
    calc.generallyNotChecked("The slabs, columns, walls and foundations: they are not designed.");
    calc.generallyNotChecked(
        "The load that a slab's continuity moves from one of its beams to another.");
    Spans spans = beam.spans();
    if (zone != null && Scope.isCompulsoryIn(zone) && spans != null && spans.hasColumns()) {
      calc.warn(
          null,
          "The floor is designed for gravity load alone. In zone {} its frame needs an analysis for earthquake: give that under 'forces'.",
          zone);
    }
  }
}
