package org.beamsheet.design.beam.checks;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.beamsheet.design.beam.forces.StatedForces;
import org.beamsheet.design.beam.geometry.BeamLine;
import org.beamsheet.design.beam.geometry.Nodes;
import org.beamsheet.design.beam.geometry.SpanEnd;
import org.beamsheet.design.result.CrossSection;
import org.beamsheet.design.result.Location;
import org.beamsheet.design.result.Result;
import org.beamsheet.design.result.Results;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Place;
import org.beamsheet.trace.Value;

/**
 * Reports the results of shear and bond to the beam, and lists each place with its own results and
 * bars.
 */
record Locations(CheckedBeam beam, BeamDrawing drawing, Findings findings) {
  void report() {
    for (CheckedSection section : beam.sections()) {
      if (beam.hasNamedBars(section.main())) {
        section
            .results()
            .offer(Result.LD, beam.in(section.critical().span()).developmentLength(section.main()));
      }
    }
    List<Results> shears =
        IntStream.rangeClosed(0, beam.line().count()).mapToObj(this::shearAt).toList();
    shears.forEach(findings.ofBeam()::offerAll);
    List<StatedForces.Reported> byPlace = beam.forces().stated().byPlace();
    if (!byPlace.isEmpty()) {
      byPlace.forEach(this::addReported);
    } else if (isOnePlace()) {
      addOnly();
    } else {
      for (int node = 0; node <= beam.line().count(); node++) {
        if (!beam.line().nodes().isFree(node)) {
          addSupport(node, shears.get(node).values());
        }
        beam.inSpan(node).ifPresent(this::addSpan);
      }
    }
  }

  /** The half of a symmetrical beam that is not printed reports the values of the half that is. */
  private Results shearAt(int node) {
    Results results = new Results();
    for (SpanStirrups span : drawing.stirrups()) {
      for (ShearDemand.AtEnd end : span.ends()) {
        if (Nodes.node(span.span(), end.side()) == node) {
          boolean unprinted = !span.printed();
          SpanStirrups printed =
              unprinted ? drawing.stirrups().get(beam.line().count() - 1 - span.span()) : span;
          report(
              printed, unprinted ? printed.end(end.side().opposite()).orElseThrow() : end, results);
        }
      }
    }
    return results;
  }

  private void report(SpanStirrups span, ShearDemand.AtEnd end, Results results) {
    Value provided = span.spacingAt(end.side());
    results.offer(-1, Map.of(Result.SV_PROV, provided));
    end.needs().forEach(need -> need.report(results, provided));
    if (beam.forces().hasEnvelopes()) {
      results.offer(Result.VU, end.needs().get(0).shear().vu());
    }
  }

  /** Whether nothing changes along the beam that its one section does not tell. */
  private boolean isOnePlace() {
    return !beam.forces().hasEnvelopes()
        || (beam.source().hasOneSection()
            && (beam.line().isOverhang(0)
                || (beam.forces().isUniformSpan()
                    && drawing.stirrups().get(0).zones().size() == 1)));
  }

  private void addOnly() {
    BeamLine line = beam.line();
    Face main = beam.source().main();
    if (line.count() == 0) {
      add(new Place.LoneSection(), 0, findings.results(), drawing.section(0, 0, main));
    } else if (line.isOverhang(0)) {
      SpanEnd root = line.end(line.nodes().root(0));
      add(
          support(root),
          line.distanceTo(root.node()),
          findings.results(),
          drawing.section(0, root.position(0), main));
    } else {
      add(
          new Place.Span(1, true),
          line.distanceTo(1) / 2,
          findings.results(),
          drawing.section(0, line.length() / 2, main));
    }
  }

  private void addReported(StatedForces.Reported place) {
    BeamLine line = beam.line();
    double position = line.count() == 0 ? 0 : place.share() * line.length();
    add(
        place.site(),
        place.share() * line.distanceTo(line.count()),
        place.results(),
        drawing.section(0, position, beam.source().main()));
  }

  private void addSupport(int node, Map<Result, Value> results) {
    beam.atNode(node).ifPresent(section -> results.putAll(section.reported()));
    if (beam.source().hasOneSection() && beam.hasNamedBars(Face.BOTTOM)) {
      results.put(Result.LD, beam.developmentLength(Face.BOTTOM));
    }
    SpanEnd end = drawing.busierSide(node);
    add(
        support(end),
        beam.line().distanceTo(node),
        results,
        drawing.section(end.span(), end.position(0), end.carriesMoment() ? Face.TOP : Face.BOTTOM));
  }

  private void addSpan(CheckedSection section) {
    int span = section.critical().index();
    double x = beam.forces().span(span).saggingAt();
    Map<Result, Value> results =
        beam.source().hasOneSection() ? findings.results() : section.reported();
    results.keySet().removeIf(Result::isOfShear);
    if (beam.data().sizes().size() > 1) {
      results.put(Result.B, beam.in(span).data().get("b"));
      results.put(Result.D_OVERALL, beam.in(span).data().get("D"));
    }
    add(
        new Place.Span(span + 1, true),
        beam.line().distanceTo(span) + x,
        results,
        drawing.section(span, beam.line().position(span, x), Face.BOTTOM));
  }

  private Place.Site support(SpanEnd end) {
    return new Place.Support(beam.line().nodes().support(end.node()));
  }

  private void add(Place.Site site, double x, Map<Result, Value> results, CrossSection section) {
    findings.add(new Location(site, x, Results.named(results), section));
  }
}
