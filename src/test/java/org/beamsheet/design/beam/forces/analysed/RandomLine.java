package org.beamsheet.design.beam.forces.analysed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.beamsheet.RandomBeams;
import org.beamsheet.model.Load;
import org.beamsheet.model.Spans;
import org.beamsheet.oracle.StiffnessLine;

/**
 * A weightless line of spans, both as a project file says it and as the stiffness method needs it.
 */
record RandomLine(
    double[] lengths, Spans.End left, Spans.End right, List<Entry> entries, int redistribution) {
  /**
   * One load; a panel has the other side {@code panel} and the imposed load {@code start} in kN/m².
   */
  record Entry(Load.Kind kind, StiffnessLine.Piece piece, double panel) {}

  static RandomLine of(long seed, int redistribution) {
    RandomBeams random = new RandomBeams(seed * 7919);
    int count = random.pick(1, 2, 2, 3, 3, 4, 5, 6, 7);
    Spans.End left = random.pick(Spans.End.values());
    Spans.End right = random.pick(Spans.End.values());
    int supports = count + 1 - (left == Spans.End.FREE ? 1 : 0) - (right == Spans.End.FREE ? 1 : 0);
    if (supports < 2 && left != Spans.End.FIXED && right != Spans.End.FIXED) {
      left = Spans.End.FIXED;
    }
    double[] lengths = new double[count];
    List<Entry> entries = new ArrayList<>();
    for (int span = 0; span < count; span++) {
      boolean projects =
          (span == 0 && left == Spans.End.FREE) || (span == count - 1 && right == Spans.End.FREE);
      lengths[span] = projects ? random.number(0.8, 3) : random.number(2, 9);
      for (int i = random.pick(span == 0 ? 1 : 0, 1, 2, 2, 3, 4); i > 0; i--) {
        entries.add(entry(random, span, lengths[span]));
      }
    }
    return new RandomLine(lengths, left, right, entries, redistribution);
  }

  private static Entry entry(RandomBeams random, int span, double l) {
    Load.Kind kind = random.pick(Load.Kind.DEAD, Load.Kind.IMPOSED);
    double w = random.number(1, 40);
    double from = random.pick(0.0, random.number(0.1, 0.45 * l));
    double to = random.pick(l, random.number(0.5 * l, l));
    double at = random.pick(from, to, random.number(0, l));
    return switch (random.pick(0, 1, 2, 3, 4, 5)) {
      case 0 -> new Entry(kind, new StiffnessLine.Piece(span, at, at, 3 * w, 3 * w), 0);
      case 1 -> new Entry(kind, new StiffnessLine.Piece(span, from, to, w, w), 0);
      case 2 ->
          new Entry(
              kind,
              new StiffnessLine.Piece(span, from, to, w, random.pick(0.0, random.number(1, 40))),
              0);
      case 3 ->
          new Entry(
              Load.Kind.IMPOSED, new StiffnessLine.Piece(span, 0, l, 4, 4), random.number(2, 7));
      default -> new Entry(kind, new StiffnessLine.Piece(span, 0, l, w, w), 0);
    };
  }

  int count() {
    return lengths.length;
  }

  RandomLine mirrored() {
    List<Entry> turned = new ArrayList<>();
    for (Entry entry : entries) {
      StiffnessLine.Piece p = entry.piece();
      double l = lengths[p.span()];
      turned.add(
          new Entry(
              entry.kind(),
              new StiffnessLine.Piece(
                  count() - 1 - p.span(),
                  Math.round((l - p.to()) * 100) / 100.0,
                  Math.round((l - p.from()) * 100) / 100.0,
                  p.end(),
                  p.start()),
              entry.panel()));
    }
    return new RandomLine(
        IntStream.range(0, count()).mapToDouble(i -> lengths[count() - 1 - i]).toArray(),
        right,
        left,
        turned,
        redistribution);
  }

  String keys() {
    return ("effective_span: "
            + Arrays.toString(lengths)
            + ", supports: {left: "
            + left
            + ", right: "
            + right
            + "}, method: {redistribution: "
            + redistribution
            + "}, loads: "
            + entries.stream().map(this::yaml).toList())
        .toLowerCase(Locale.ROOT);
  }

  private String yaml(Entry entry) {
    StiffnessLine.Piece p = entry.piece();
    String load;
    if (entry.panel() > 0) {
      load = "slab: {thickness: 120, imposed: " + p.start() + ", panel: " + entry.panel() + "}";
    } else if (p.from() == p.to()) {
      load = entry.kind() + ": " + p.start() + ", at: " + p.from();
    } else if (p.from() == 0 && p.to() == lengths[p.span()] && p.start() == p.end()) {
      load = entry.kind() + ": " + p.start();
    } else {
      load =
          entry.kind()
              + ": ["
              + p.start()
              + ", "
              + p.end()
              + "], from: "
              + p.from()
              + ", to: "
              + p.to();
    }
    return "{span: " + (p.span() + 1) + ", " + load + "}";
  }

  /** The dead load, and the imposed load on the spans whose bits are set. */
  List<StiffnessLine.Piece> loads(int pattern, double factor) {
    List<StiffnessLine.Piece> loads = new ArrayList<>();
    for (Entry entry : entries) {
      StiffnessLine.Piece p = entry.piece();
      double share = entry.kind() == Load.Kind.DEAD ? 1 : (pattern >> p.span()) & 1;
      if (entry.panel() == 0) {
        loads.add(p.factored(share * factor));
        continue;
      }
      double slope = Math.min(entry.panel(), p.to()) / 2;
      double peak = factor * (25 * 0.12 + share * p.start()) * slope;
      loads.add(new StiffnessLine.Piece(p.span(), 0, slope, 0, peak));
      loads.add(new StiffnessLine.Piece(p.span(), p.to() - slope, p.to(), peak, 0));
      if (2 * slope < p.to()) {
        loads.add(new StiffnessLine.Piece(p.span(), slope, p.to() - slope, peak, peak));
      }
    }
    return loads;
  }

  /** The line under each of its patterns; the first has no imposed load and the last has all. */
  List<StiffnessLine> everyPattern(double factor) {
    return IntStream.range(0, 1 << count())
        .mapToObj(pattern -> new StiffnessLine(lengths, left, right, loads(pattern, factor)))
        .toList();
  }
}
