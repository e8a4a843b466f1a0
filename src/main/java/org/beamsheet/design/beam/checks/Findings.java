package org.beamsheet.design.beam.checks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.design.result.Hanger;
import org.beamsheet.design.result.Location;
import org.beamsheet.design.result.Result;
import org.beamsheet.design.result.Results;
import org.beamsheet.model.Bars;
import org.beamsheet.model.FaceBars;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Place;
import org.beamsheet.trace.Side;
import org.beamsheet.trace.Value;
import org.jspecify.annotations.Nullable;

/**
 * What the procedure reports besides its trace. It is filled as the calculation goes, so it is of
 * use even if that stops.
 */
public final class Findings {
  private final Results ofBeam = new Results();
  private final Map<Place.Site, Results> ofSections = new LinkedHashMap<>();
  private final List<Location> locations = new ArrayList<>();
  private final List<SteelNeed> needs = new ArrayList<>();
  private final List<Hanger> hangers = new ArrayList<>();
  private @Nullable Bars built;
  private Map<Side, BarEnds> ends = Map.of();
  private BeamDesign.Outline outline = new BeamDesign.Outline("", "", "", "");

  /** The steel, in mm², that strength asks of a section with one face in tension. */
  public record SteelNeed(Place.Site site, Face tension, double ast, double asc) {}

  /** Those that belong to no one section. */
  public Results ofBeam() {
    return ofBeam;
  }

  public Results ofSection(Place.Site site) {
    return ofSections.computeIfAbsent(site, key -> new Results());
  }

  /** Each from the place that governs it. */
  public Map<Result, Value> results() {
    Results all = new Results();
    all.offerAll(ofBeam);
    ofSections.values().forEach(all::offerAll);
    return all.values();
  }

  public List<Location> locations() {
    return List.copyOf(locations);
  }

  public List<Hanger> hangers() {
    return hangers;
  }

  public List<SteelNeed> needs() {
    return needs;
  }

  public BeamDesign.Outline outline() {
    return outline;
  }

  /** The bars as they would be given; empty if the sheet stopped short. */
  public Optional<Bars> built() {
    return Optional.ofNullable(built);
  }

  /** Whether the bars end as they do in another run. */
  public boolean endsAs(Findings other) {
    return shapes().equals(other.shapes());
  }

  private List<List<BarEnds.Layer>> shapes() {
    return Stream.of(Side.values())
        .flatMap(side -> Stream.ofNullable(ends.get(side)))
        .flatMap(end -> Stream.of(Face.values()).map(face -> end.of(face).layers()))
        .toList();
  }

  void ends(Map<Side, BarEnds> found) {
    ends = found;
  }

  void built(Bars bars) {
    built = bars;
  }

  void add(Location location) {
    locations.add(location);
  }

  public void outline(
      String size, @Nullable FaceBars bottom, @Nullable FaceBars top, String stirrups) {
    outline =
        new BeamDesign.Outline(
            size, bottom == null ? "" : bottom.label(), top == null ? "" : top.label(), stirrups);
  }
}
