package org.beamsheet.design.beam.bars;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.beamsheet.design.section.Cage;
import org.beamsheet.model.Bars;
import org.beamsheet.model.FaceBars;
import org.beamsheet.model.Stirrups;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Place;
import org.jspecify.annotations.Nullable;

/**
 * The bars proposed for a beam. Their ends, and the spacing of stirrups that have none, are still
 * open: the checks settle those.
 *
 * @param bottom the bars that run from end to end; so too {@code top}. A capacity problem may lack
 *     one face
 * @param sections what each critical section adds; one that is not listed adds nothing
 * @param alternatives other cages that pass, to be listed beside this one; they are looked for when
 *     asked for
 */
public record Reinforcement(
    @Nullable FaceBars bottom,
    @Nullable FaceBars top,
    Stirrups stirrups,
    Map<Place.Site, AtSection> sections,
    Supplier<List<Cage>> alternatives) {
  /**
   * What one section adds to the through bars, and whether it counts those of the other face in
   * compression.
   */
  public record AtSection(ExtraBars extras, Cage.Counting counting) {
    public static final AtSection PLAIN = new AtSection(ExtraBars.NO_BARS, Cage.Counting.NONE);
  }

  /** Through bars alone. */
  public static Reinforcement of(
      Face main, @Nullable FaceBars mainBars, @Nullable FaceBars otherBars, Stirrups stirrups) {
    boolean sags = main == Face.BOTTOM;
    return new Reinforcement(
        sags ? mainBars : otherBars,
        sags ? otherBars : mainBars,
        stirrups,
        Map.of(),
        Cage.NO_OTHERS);
  }

  public Reinforcement with(Map<Place.Site, AtSection> others) {
    return new Reinforcement(bottom, top, stirrups, others, alternatives);
  }

  public Reinforcement beside(Supplier<List<Cage>> others) {
    return new Reinforcement(bottom, top, stirrups, sections, others);
  }

  public @Nullable FaceBars through(Face face) {
    return face == Face.TOP ? top : bottom;
  }

  /** With the through bars of one span, where the user gave each span its own. */
  public Reinforcement inSpan(Bars given, int span) {
    List<FaceBars> below = given.bySpan().get(Face.BOTTOM);
    List<FaceBars> above = given.bySpan().get(Face.TOP);
    return new Reinforcement(
        below == null ? bottom : below.get(span),
        above == null ? top : above.get(span),
        stirrups,
        sections,
        alternatives);
  }

  public AtSection at(Place.Site site) {
    return sections.getOrDefault(site, AtSection.PLAIN);
  }

  /** The bars that a section cuts, whose extra bars are in the {@code main} face. */
  public Cage cage(Face main, AtSection section) {
    FaceBars through = through(main);
    return Cage.of(
        main,
        through == null ? null : section.extras().addedTo(through),
        through(main.opposite()),
        stirrups,
        section.counting());
  }

  public boolean isCurtailed() {
    return sections.values().stream().anyMatch(section -> !section.extras().isEmpty());
  }

  public boolean isSinglyReinforced() {
    return sections.values().stream().allMatch(section -> section.counting() == Cage.Counting.NONE);
  }

  public int largestBar() {
    int largest = cage(Face.BOTTOM, AtSection.PLAIN).largestBar();
    for (AtSection section : sections.values()) {
      largest = Math.max(largest, section.extras().diameter());
    }
    return largest;
  }
}
