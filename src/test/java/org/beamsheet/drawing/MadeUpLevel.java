package org.beamsheet.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamsheet.design.BeamDesigner;
import org.beamsheet.design.result.ProjectDesign;
import org.beamsheet.input.project.ProjectReader;
import org.beamsheet.model.Level;
import org.beamsheet.model.Project;
import org.beamsheet.model.Section;

/** Builds a level for tests, in m, and a design of its lines. */
public final class MadeUpLevel {
  private static final String BEAM =
      "- {id: '%s', section: {width: 230, depth: 450}, actions: {moment: %d, shear: 30}, bars: {bottom: 3-16, top: 2-12, stirrups: 2L-8@150}}\n";

  private final String name;
  private final double degrees;
  private final double shift;
  private final List<Level.Grid> grids = new ArrayList<>();
  private final List<Level.Column> columns = new ArrayList<>();
  private final List<Level.Wall> walls = new ArrayList<>();
  private final List<Level.Line> lines = new ArrayList<>();
  private final Set<String> failing = new HashSet<>();

  /** Turned about the origin, and then moved so many m along both axes. */
  public MadeUpLevel(String name, double degrees, double shift) {
    this.name = name;
    this.degrees = degrees;
    this.shift = shift;
  }

  /** Bays of these sizes with a column at every crossing, and in some a few secondary beams. */
  public static MadeUpLevel frame(String name, int across, int up, double degrees, long seed) {
    Random random = new Random(seed);
    MadeUpLevel level = new MadeUpLevel(name, degrees, seed % 3 == 0 ? -40 : 0);
    double[] xs = ordinates(across, random);
    double[] ys = ordinates(up, random);
    for (int i = 0; i <= across; i++) {
      double x = xs[i];
      level.grid("" + (i + 1), x, 0, x, 1);
      level.line(DoubleStream.of(ys).flatMap(y -> DoubleStream.of(x, y)).toArray());
      DoubleStream.of(ys).forEach(y -> level.column(x, y, 300, 450, random.nextBoolean() ? 90 : 0));
    }
    for (int j = 0; j <= up; j++) {
      double y = ys[j];
      level.grid("" + (char) ('A' + j), 0, y, 1, y);
      level.line(DoubleStream.of(xs).flatMap(x -> DoubleStream.of(x, y)).toArray());
    }
    for (int bay = 0; bay < across * up; bay++) {
      level.fill(
          xs[bay % across], ys[bay / across], xs[bay % across + 1], ys[bay / across + 1], random);
    }
    return level;
  }

  private void fill(double left, double low, double right, double high, Random random) {
    switch (random.nextInt(6)) {
      case 0 -> line(left, low, right, high);
      case 1 -> line((left + right) / 2, high, (left + right) / 2, low).fails();
      case 2 -> {
        line(left + 0.8, low, left + 0.8, high);
        line(left, low + 1, left + 0.8, low + 1);
        line(left, low + 1.7, left + 0.8, low + 1.7);
      }
      case 3 -> {
        for (double y = low + 0.9; y < high - 0.5; y += 0.9) {
          line(left, y, right, y);
        }
      }
      case 4 -> wall(left + 1, low + 1, right - 1, low + 1, 200);
      default -> {}
    }
  }

  private static double[] ordinates(int bays, Random random) {
    double[] at = new double[bays + 1];
    for (int i = 1; i <= bays; i++) {
      at[i] = at[i - 1] + 3 + random.nextInt(9) / 2.0;
    }
    return at;
  }

  private Level.Point point(double x, double y) {
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    return new Level.Point(1000 * (shift + x * cos - y * sin), 1000 * (shift + x * sin + y * cos));
  }

  public MadeUpLevel grid(String label, double x1, double y1, double x2, double y2) {
    grids.add(new Level.Grid(label, point(x1, y1), point(x2, y2)));
    return this;
  }

  public MadeUpLevel column(double x, double y, double width, double depth, double angle) {
    columns.add(
        new Level.Column(
            "C", point(x, y), width, depth, angle + degrees, width == depth && width > 0));
    return this;
  }

  public MadeUpLevel wall(double x1, double y1, double x2, double y2, double thickness) {
    walls.add(new Level.Wall(point(x1, y1), point(x2, y2), thickness));
    return this;
  }

  /** The next of B1, B2 and so on, through x and y in turn. */
  public MadeUpLevel line(double... xy) {
    String id = name + "/B" + (lines.size() + 1);
    return line(id, id, xy);
  }

  public MadeUpLevel line(String id, String beam, double... xy) {
    List<Level.Point> nodes =
        IntStream.range(0, xy.length / 2).mapToObj(i -> point(xy[2 * i], xy[2 * i + 1])).toList();
    lines.add(
        new Level.Line(
            id,
            beam,
            List.of(id),
            nodes,
            Collections.nCopies(nodes.size() - 1, new Section.InSpan(230, 450))));
    return this;
  }

  /** The last line is given too great a moment. */
  public MadeUpLevel fails() {
    failing.add(lines.get(lines.size() - 1).id());
    return this;
  }

  public boolean fails(Level.Line line) {
    return failing.contains(line.beam());
  }

  public Level level() {
    return new Level(name, 3000, grids, columns, walls, lines);
  }

  public static ProjectDesign design(MadeUpLevel... levels) {
    StringBuilder yaml = new StringBuilder("defaults: {concrete: M25, steel: Fe500}\nbeams:\n");
    for (MadeUpLevel level : levels) {
      level.lines.stream()
          .filter(line -> line.beam().equals(line.id()))
          .forEach(line -> yaml.append(BEAM.formatted(line.id(), level.fails(line) ? 110 : 50)));
    }
    Project read = ProjectReader.parse(yaml.toString(), "job.yaml");
    return new ProjectDesign(
        new Project(
            read.titleBlock(),
            read.submission(),
            null,
            read.beams(),
            read.fonts(),
            read.sources(),
            read.imports(),
            read.rowWarnings(),
            read.linked(),
            Stream.of(levels).map(MadeUpLevel::level).toList(),
            List.of()),
        read.beams().stream().map(BeamDesigner::design).toList());
  }
}
