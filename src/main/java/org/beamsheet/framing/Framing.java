package org.beamsheet.framing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.beamsheet.framing.Line.Node;
import org.beamsheet.framing.Structure.Member;
import org.beamsheet.model.Level;
import org.beamsheet.model.Section;
import org.beamsheet.model.Support;

/**
 * A structure as beam lines. Each member is in exactly one line, or among the others.
 *
 * @param lines from the lowest level, and on a level in the order of the model
 * @param byMember the same, by the id of each of their members
 * @param others by id, the members that are in no line
 * @param levels their plans, in which no line has a beam yet
 * @param idle the corrections that could not be applied
 */
public record Framing(
    List<Line> lines,
    Map<String, Line> byMember,
    Map<String, Other> others,
    List<Level> levels,
    List<Correction> idle) {

  /** Why a member is in no line. */
  public enum Other {
    COLUMN,
    SLOPING,
    /** It has no length, or lies within the width of one support. */
    STUB
  }

  /**
   * Frames a structure.
   *
   * @param forces of a member under downward load, from its start; empty if they are not known
   */
  public static Framing of(
      Structure structure,
      List<Correction> corrections,
      Function<Member, List<Diagram.Sample>> forces) {
    Framing framing =
        new Framing(
            new ArrayList<>(),
            new HashMap<>(),
            new LinkedHashMap<>(),
            new ArrayList<>(),
            new ArrayList<>(corrections));
    List<Member> columns = new ArrayList<>();
    List<Member> beams = new ArrayList<>();
    for (Member member : structure.members()) {
      double run = Plane.of(member).length();
      double rise = Math.abs(member.end().joint().z() - member.start().joint().z());
      if (run <= 2 * Plane.NEAR && rise <= 2 * Plane.NEAR) {
        framing.others.put(member.id(), Other.STUB);
      } else if (run <= rise * Math.tan(Math.toRadians(Plane.IN_LINE))) {
        framing.others.put(member.id(), Other.COLUMN);
        columns.add(member);
      } else if (rise > Plane.NEAR) {
        framing.others.put(member.id(), Other.SLOPING);
      } else {
        beams.add(member);
      }
    }
    for (List<Member> level : byLevel(beams)) {
      framing.add(
          structure,
          new Uprights(structure, columns, height(level.get(0))),
          level,
          corrections,
          forces);
    }
    return new Framing(
        List.copyOf(framing.lines),
        Map.copyOf(framing.byMember),
        Collections.unmodifiableMap(framing.others),
        List.copyOf(framing.levels),
        List.copyOf(framing.idle));
  }

  private static double height(Member beam) {
    return (beam.start().joint().z() + beam.end().joint().z()) / 2;
  }

  private static Collection<List<Member>> byLevel(List<Member> beams) {
    NavigableMap<Double, List<Member>> levels = new TreeMap<>();
    for (Member beam : beams) {
      double z = height(beam);
      Double near = levels.ceilingKey(z - Plane.NEAR);
      levels
          .computeIfAbsent(
              near != null && near <= z + Plane.NEAR ? near : z, unused -> new ArrayList<>())
          .add(beam);
    }
    return levels.values();
  }

  private void add(
      Structure structure,
      Uprights uprights,
      List<Member> beams,
      List<Correction> corrections,
      Function<Member, List<Diagram.Sample>> forces) {
    List<Chain> chains = Chains.of(beams, corrections);
    Map<Chain, Diagram> diagrams = new HashMap<>();
    for (Chain chain : chains) {
      uprights.support(chain);
      correct(chain, corrections, Framing::correctKind);
      diagrams.put(chain, Diagram.of(chain.pieces(), forces));
    }
    Carrying carrying = new Carrying(chains, diagrams);
    carrying.settle();
    chains.forEach(chain -> correct(chain, corrections, this::finish));
    List<Level.Line> inPlan = new ArrayList<>();
    for (Chain chain : chains) {
      Line line = LineCheck.close(chain, carrying);
      if (line.spanCount() == 0) {
        line.members().forEach(id -> others.put(id, Other.STUB));
      } else {
        lines.add(line);
        line.members().forEach(id -> byMember.put(id, line));
        inPlan.add(inPlan(line));
      }
    }
    levels.add(
        new Level(
            name(structure, beams.get(0)),
            height(beams.get(0)),
            structure.grids(),
            uprights.columnsInPlan(),
            uprights.wallsInPlan(),
            List.copyOf(inPlan)));
  }

  private interface Step {
    void apply(Chain chain, double x, Correction correction);
  }

  private static void correct(Chain chain, List<Correction> corrections, Step step) {
    for (Correction correction : corrections) {
      chain.pieces().stream()
          .filter(piece -> piece.member().id().equals(correction.member()))
          .forEach(piece -> step.apply(chain, piece.x(correction.station()), correction));
    }
  }

  private static void correctKind(Chain chain, double x, Correction correction) {
    Support.Kind kind = correction.support();
    Node found = chain.supportAt(x);
    if (kind == Support.Kind.FREE) {
      chain.sayUnheld(x);
    } else if (kind == Support.Kind.COLUMN || kind == null) {
      // A column can only be confirmed: its size is the model's.
      return;
    } else if (found == null) {
      chain.hold(Node.of(x, kind, 0, ""));
    } else {
      // The forces are still those of a frame, whatever the support is called.
      chain.replace(
          found, new Node(found.x(), kind, found.width(), found.name(), null, found.rigid()));
    }
    chain
        .remarks()
        .add(
            "The project file puts "
                + (kind == Support.Kind.FREE ? "no support" : "a support")
                + " at "
                + chain.describe(x)
                + ".");
  }

  /** A width and a break both need a support: bars cannot stop within a span. */
  private void finish(Chain chain, double x, Correction correction) {
    Node found = chain.supportAt(x);
    Double width = correction.width();
    if (found != null && width != null) {
      Support.Column old = found.column();
      Support.Column column =
          old == null ? null : new Support.Column(width, old.across(), old.above(), old.below());
      chain.replace(
          found, new Node(found.x(), found.kind(), width, found.name(), column, found.rigid()));
    }
    if (found != null && correction.support() != null) {
      chain.sayHeld(x);
    }
    boolean lacksColumn =
        correction.support() == Support.Kind.COLUMN && (found == null || found.column() == null);
    if (!lacksColumn && (found != null || (width == null && !correction.breaks()))) {
      idle.remove(correction);
    }
  }

  private static Level.Line inPlan(Line line) {
    List<Section.InSpan> sizes =
        IntStream.range(0, line.spanCount())
            .mapToObj(line::size)
            .flatMap(Optional::stream)
            .toList();
    return line.inPlan("", sizes.size() == line.spanCount() ? sizes : List.of());
  }

  /** A landing between floors has its storey's name in the model, so it gets its height too. */
  private String name(Structure structure, Member beam) {
    double z = height(beam);
    String height = String.format(Locale.ROOT, "%+.3f m", Math.rint(z) / 1000 + 0.0);
    Optional<String> storey =
        structure.storeys().stream()
            .filter(one -> Math.abs(one.elevation() - z) <= Plane.NEAR)
            .map(Structure.Storey::name)
            .findFirst();
    String name = storey.orElse(beam.storey());
    boolean isPlain = storey.isPresent() || (structure.storeys().isEmpty() && !name.isEmpty());
    return isPlain && levels.stream().noneMatch(level -> level.name().equals(name))
        ? name
        : (name + " " + height).strip();
  }
}
