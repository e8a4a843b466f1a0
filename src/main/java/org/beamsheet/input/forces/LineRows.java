package org.beamsheet.input.forces;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.beamsheet.framing.Line;
import org.beamsheet.input.value.Quantity;
import org.beamsheet.model.ForceImport;
import org.beamsheet.model.LineForces;
import org.beamsheet.model.LineForces.Station;
import org.beamsheet.model.MemberForces;
import org.beamsheet.model.MemberForces.Row;
import org.beamsheet.model.Section;

/** The rows of a line's members, each at its place in a span, and the reactions that it carries. */
final class LineRows {
  /** In mm: how far a station that was rounded for printing may lie from its joint. */
  private static final double NEAR = 10;

  /** In mm: a member that differs by more is not the one that was analysed. */
  private static final double MISMATCH = 50;

  private final Line line;
  private final ModelEntry entry;
  private final List<List<Station>> bySpan = new ArrayList<>();
  private final Map<String, List<String>> membersByWarning = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private final Set<MemberForces.Unknown> unknowns = EnumSet.noneOf(MemberForces.Unknown.class);
  private final Set<MemberForces.Coverage> coverages = EnumSet.noneOf(MemberForces.Coverage.class);

  /** Throws a {@link TableException} for a fault in the rows. */
  LineRows(Line line, ModelEntry entry) {
    this.line = line;
    this.entry = entry;
    IntStream.range(0, line.spanCount()).forEach(span -> bySpan.add(new ArrayList<>()));
    line.pieces().forEach(this::add);
    checkUnits();
    membersByWarning.forEach(
        (warning, members) ->
            warnings.add(
                members.size() == line.pieces().size()
                    ? warning
                    : (members.size() == 1 ? "Member " : "Members ")
                        + ForceImport.some(members)
                        + ": "
                        + warning));
    if (entry.uniform() && !coverages.contains(MemberForces.Coverage.ENDS)) {
      warnings.add("span_load is not applied: it is for an export of end forces only.");
    }
  }

  private void checkUnits() {
    if (arePeaks()) {
      return;
    }
    Optional<String> mismatch =
        Slopes.mismatch(
            line.pieces().stream()
                .flatMap(piece -> entry.stations().curves(piece.member()).stream())
                .toList());
    if (mismatch.isPresent()) {
      throw requireNonNull(entry.export().member(line.id()))
          .error(
              "along the line of member "
                  + line.id()
                  + " "
                  + mismatch.get()
                  + "; check the units of moment, force and length");
    }
  }

  boolean arePeaks() {
    return coverages.contains(MemberForces.Coverage.PEAKS);
  }

  List<String> warnings() {
    return warnings;
  }

  Set<MemberForces.Unknown> unknowns() {
    return unknowns;
  }

  private void add(Line.Piece piece) {
    ExportMember member = requireNonNull(entry.export().member(piece.member().id()));
    MemberRows exported = new MemberRows(entry.export(), member, entry.cases(), entry.gravity());
    exported.warnings().forEach(warning -> warn(piece, warning));
    coverages.add(exported.coverage());
    if (arePeaks() && coverages.size() > 1) {
      throw member.error(
          "the line has some members with stations and some with one row; export them all in one table");
    }
    Collection<List<Row>> curves = entry.stations().curves(piece.member());
    checkLength(piece, member, curves);
    if (exported.coverage() == MemberForces.Coverage.PEAKS) {
      addPeaks(piece, exported.all());
      return;
    } else if (exported.coverage() == MemberForces.Coverage.ENDS) {
      curves = betweenEnds(piece, curves);
    }
    curves.forEach(curve -> place(piece, Stations.inLine(piece, curve)));
  }

  private void warn(Line.Piece piece, String warning) {
    membersByWarning.computeIfAbsent(warning, unused -> new ArrayList<>()).add(piece.member().id());
  }

  private void checkLength(Line.Piece piece, ExportMember member, Collection<List<Row>> curves) {
    double last = curves.stream().flatMap(List::stream).mapToDouble(Row::station).max().orElse(0);
    Double stated =
        member.layout() == ExportLayout.PEAKS
            ? entry.export().sizes().find(member.id(), ExportColumn.SPAN, Quantity.DISTANCE)
            : null;
    double length = stated != null ? stated : last;
    if (length > piece.length() + MISMATCH
        || (stated != null && length < piece.length() - MISMATCH)) {
      throw member.error(
          "member "
              + member.id()
              + " is "
              + Math.round(length)
              + " mm long here but "
              + Math.round(piece.length())
              + " mm in the model; check the units, and export both from one analysis");
    }
    if (member.layout() != ExportLayout.PEAKS) {
      double first =
          curves.stream().flatMap(List::stream).mapToDouble(Row::station).min().orElse(0);
      // Between supports nothing else would show that a table was cut off.
      if ((first > MISMATCH && isWithinSpan(piece.x(0)))
          || (last < piece.length() - MISMATCH && isWithinSpan(piece.x(piece.length())))) {
        warn(piece, "The stations do not reach a joint within the span: rows may be missing.");
      }
    }
  }

  private boolean isWithinSpan(double x) {
    return line.nodes().stream()
        .noneMatch(node -> Math.abs(node.x() - x) <= node.width() / 2 + NEAR);
  }

  /** Peaks have no place, so they stand at both ends of each stretch of the member. */
  private void addPeaks(Line.Piece piece, List<Row> peaks) {
    for (int span = 0; span < line.spanCount(); span++) {
      if (line.piecesIn(span).contains(piece)) {
        for (double x : new double[] {piece.from(), piece.to()}) {
          int in = span;
          peaks.forEach(row -> put(in, new Station(piece.member().id(), x, row)));
        }
      }
    }
  }

  /** The design bounds the moment between two stations, so rows are added only for a parabola. */
  private Collection<List<Row>> betweenEnds(Line.Piece piece, Collection<List<Row>> curves) {
    if (curves.stream().anyMatch(curve -> SpanFromEnds.stations(curve) < 2)) {
      unknowns.add(MemberForces.Unknown.SPAN_MOMENT);
      warn(
          piece,
          "The moment within the member is not known: a combination has forces at one station only; export forces at stations along it.");
      return curves;
    }
    DoublePredicate isInside = x -> x > piece.from() + NEAR && x < piece.to() - NEAR;
    boolean isPlain =
        line.carried().stream().noneMatch(one -> isInside.test(one.x()))
            && line.nodes().stream().noneMatch(node -> isInside.test(node.x()));
    if (entry.uniform()
        && isPlain
        && curves.stream()
            .allMatch(
                curve ->
                    curve.size() == 2
                        && curve.get(0).bound() == MemberForces.Bound.TOGETHER
                        && EndForces.of(curve).mayBeUniform())) {
      SpanFromEnds span = SpanFromEnds.of(curves, null, true);
      span.warnings().forEach(warning -> warn(piece, warning));
      return Stations.byCurve(span.rows());
    }
    warn(
        piece,
        "The export gives forces at the ends only. Between them the moment is bounded by the tangents at the two ends, which no downward load exceeds. "
            + (entry.uniform()
                ? "span_load: uniform is not applied, as the forces are not those of one uniform load; "
                : "For less steel, write span_load: uniform if the load is so, or ")
            + "export forces at stations along the member.");
    return curves;
  }

  private void place(Line.Piece piece, List<Station> curve) {
    int[] spans =
        IntStream.range(0, line.spanCount())
            .filter(span -> line.piecesIn(span).contains(piece))
            .toArray();
    for (int i = 0; i < curve.size(); i++) {
      for (int span : spans) {
        if (isIn(span, span == spans[0], span == spans[spans.length - 1], curve, i)) {
          put(span, curve.get(i));
        }
      }
    }
  }

  /** What overhangs the centre of an end support is in no span; the line has a remark on it. */
  private boolean isIn(int span, boolean isFirst, boolean isLast, List<Station> curve, int i) {
    double from = line.nodes().get(span).x();
    double to = line.nodes().get(span + 1).x();
    double x = curve.get(i).x();
    if (!isFirst && Math.abs(x - from) <= NEAR) {
      return isRightOf(from, curve, i);
    } else if (!isLast && Math.abs(x - to) <= NEAR) {
      return !isRightOf(to, curve, i);
    }
    return x >= from - (isFirst ? MISMATCH : 0) && x <= to + (isLast ? MISMATCH : 0);
  }

  /** Of a member's rows over a support, the last is right of it. A lone one goes by its shear. */
  private static boolean isRightOf(double support, List<Station> curve, int i) {
    boolean follows = i > 0 && Math.abs(curve.get(i - 1).x() - support) <= NEAR;
    boolean leads = i + 1 < curve.size() && Math.abs(curve.get(i + 1).x() - support) <= NEAR;
    return follows || (!leads && curve.get(i).row().shear() > 0);
  }

  private void put(int span, Station station) {
    bySpan.get(span).add(new Station(station.member(), within(span, station.x()), station.row()));
  }

  /** To the nearest mm, as the spans are. */
  private double within(int span, double x) {
    double from = line.nodes().get(span).x();
    return Math.rint(Math.max(from, Math.min(line.nodes().get(span + 1).x(), x)) - from);
  }

  /** How far from a node the stations beside it start; 0 if one is on it. */
  double inset(int node) {
    double right =
        node == line.spanCount()
            ? 0
            : bySpan.get(node).stream().mapToDouble(Station::x).min().orElse(0);
    double left =
        node == 0
            ? 0
            : bySpan.get(node - 1).stream()
                .mapToDouble(one -> line.length(node - 1) - one.x())
                .min()
                .orElse(0);
    return Math.max(left, right);
  }

  /** With the beams that rest on each span. Call it once. */
  LineForces forces(List<Section.InSpan> sizes) {
    List<List<LineForces.Carried>> carried =
        bySpan.stream().<List<LineForces.Carried>>map(unused -> new ArrayList<>()).toList();
    for (Line.Carried one : line.carried()) {
      int span =
          (int)
              line.nodes().stream()
                  .limit(line.spanCount())
                  .skip(1)
                  .filter(node -> node.x() < one.x())
                  .count();
      Line other = entry.framing().byMember().get(one.line());
      Reactions.Reaction reaction =
          other == null ? null : Reactions.at(other, one.along(), 1, entry.stations());
      if (reaction == null) {
        reaction = requireNonNull(Reactions.at(line, one.x(), -1, entry.stations()));
        warnings.add(
            "The export has no forces for "
                + one.line()
                + ", so its reaction is taken from the shear of this line on its two sides.");
      }
      Section.InSpan size =
          other == null ? null : LineSizes.of(other.pieceAt(one.along()).member(), entry.export());
      if (size == null) {
        warnings.add(
            "The size of "
                + one.line()
                + " is not known. For its hangers it is taken as that of this line.");
      }
      if (reaction.force() > 0) {
        carried
            .get(span)
            .add(
                new LineForces.Carried(
                    one.line(),
                    within(span, one.x()),
                    requireNonNullElse(size, sizes.get(span)),
                    ExportTable.kept(reaction.force()),
                    reaction.source().member(),
                    reaction.source().row()));
      } else {
        warnings.add(
            "The line holds "
                + one.line()
                + " down in every combination. The tie between them is not designed.");
      }
    }
    return new LineForces(
        IntStream.range(0, line.spanCount())
            .mapToObj(
                span ->
                    new LineForces.Span(
                        List.copyOf(bySpan.get(span)), List.copyOf(carried.get(span))))
            .toList());
  }
}
