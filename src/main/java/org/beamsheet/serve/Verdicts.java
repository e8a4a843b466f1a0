package org.beamsheet.serve;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.beamsheet.Beamsheet;
import org.beamsheet.design.LoadPath;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.model.Beam;
import org.beamsheet.model.Project;
import org.beamsheet.trace.Check;

/**
 * Whether each beam passes. A beam is designed again only when its input, or that of a beam whose
 * load reaches it, has changed.
 */
final class Verdicts {
  private Map<List<Beam>, Object> known = Map.of();
  private volatile Map<List<Beam>, Object> onShow = Map.of();

  /** Takes the verdict of the beam whose sheet was just drawn, without waiting for a list. */
  void note(Project project, Beam beam, BeamDesign design) {
    onShow = Map.of(new LoadPath(project).withSources(List.of(beam)), of(design));
  }

  /** One list at a time, so that the next request finds what this one has designed. */
  synchronized List<Object> of(Beamsheet project) {
    Map<List<Beam>, Object> now = new LinkedHashMap<>();
    LoadPath path = new LoadPath(project.project());
    for (Beam beam : project.project().beams()) {
      List<Beam> input = path.withSources(List.of(beam));
      Object verdict = known.getOrDefault(input, onShow.get(input));
      // One at a time, which leaves the other cores to the sheet on show.
      now.put(
          input,
          verdict != null
              ? verdict
              : project.only(List.of(beam.id())).designEach(Verdicts::of).get(0));
    }
    known = now;
    return List.copyOf(now.values());
  }

  private static Object of(BeamDesign design) {
    Optional<Check> governing = design.trace().governing();
    OptionalDouble use = governing.map(Check::utilisation).orElse(OptionalDouble.empty());
    return PlainJson.object(
        "id",
        design.beam().id(),
        "passes",
        design.passes(),
        "utilisation",
        use.isPresent() && Double.isFinite(use.getAsDouble()) ? use.getAsDouble() : null,
        "shownUtilisation",
        governing.map(Check::shownUtilisation).orElse(""),
        "governing",
        governing.map(Check::label).orElse(""));
  }
}
