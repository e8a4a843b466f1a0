package org.beamsheet.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.beamsheet.design.result.ProjectDesign;
import org.beamsheet.model.Level;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Coordinates are read back with the figures on the border, and collisions found by the JDK. */
class KeyPlanTest {
  private static final double MM = 72 / 25.4;

  private static List<KeyPlan> plans(MadeUpLevel... levels) {
    ProjectDesign design = MadeUpLevel.design(levels);
    return KeyPlan.of(
        design,
        500,
        590,
        design.beams().stream()
            .map(beam -> beam.beam().id())
            .collect(Collectors.toMap(id -> id, id -> id)));
  }

  private static <T> List<T> all(Drawing drawing, Class<T> kind) {
    return drawing.shapes().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  private static List<String> words(Drawing drawing) {
    return all(drawing, Shape.Label.class).stream().map(Shape.Label::plain).toList();
  }

  /** From the paper to the model, in mm, by the stated scale and the last figure of each ruler. */
  private static AffineTransform toModel(KeyPlan plan) {
    double mm = plan.scale() / MM;
    double x = Double.NaN;
    double y = Double.NaN;
    for (Shape.Label label : all(plan.drawing(), Shape.Label.class)) {
      if (label.at().y() > plan.drawing().height() - 5) {
        x = 1000 * Double.parseDouble(label.plain().replace('−', '-')) - mm * label.at().x();
      } else if (label.at().x() < 10) {
        y = 1000 * Double.parseDouble(label.plain().replace('−', '-')) + mm * label.at().y();
      }
    }
    return new AffineTransform(mm, 0, 0, -mm, x, y);
  }

  private static Path2D polygon(List<Xy> points) {
    Path2D path = new Path2D.Double();
    path.moveTo(points.get(0).x(), points.get(0).y());
    points.forEach(point -> path.lineTo(point.x(), point.y()));
    path.closePath();
    return path;
  }

  /** Each as its least x and y and its greatest, in mm. */
  private static List<String> outlines(KeyPlan plan, Layer layer) {
    return all(plan.drawing(), Shape.Path.class).stream()
        .filter(path -> path.closed() && path.pen().layer() == layer)
        .map(path -> toModel(plan).createTransformedShape(polygon(path.points())).getBounds2D())
        .map(
            box ->
                Math.round(box.getMinX())
                    + " "
                    + Math.round(box.getMinY())
                    + " "
                    + Math.round(box.getMaxX())
                    + " "
                    + Math.round(box.getMaxY()))
        .toList();
  }

  private static MadeUpLevel small() {
    return new MadeUpLevel("First", 0, 0)
        .grid("A", 0, 0, 5, 0)
        .grid("1", -2, 3, -2, 4)
        .column(-2, 0, 300, 600, 0)
        .column(4, 0, 300, 600, 90)
        .wall(-2, 5, 4, 5, 200)
        .line(-2, 0, 4, 0, 5.5, 0)
        .line(4, 0, 4, 5)
        .fails()
        .line("First/B3", "", 1, 0, 1, 5)
        .line("First/B4", "First/B1", -2, 2.5, 1, 2.5);
  }

  @Test
  void everythingStandsAtItsCoordinatesAndToItsSize() {
    KeyPlan plan = plans(small()).get(0);

    assertThat(outlines(plan, Layer.SUPPORTS))
        .containsExactly("-2000 4900 4000 5100", "-2300 -150 -1700 150", "3850 -300 4150 300");
    assertThat(outlines(plan, Layer.CONCRETE))
        .containsExactlyInAnyOrder(
            "-2000 -115 5500 115", "885 0 1115 5000", "-2000 2385 1000 2615");
    assertThat(outlines(plan, Layer.FAILURES)).containsExactly("3885 0 4115 5000");
    for (Shape.Circle bubble : all(plan.drawing(), Shape.Circle.class)) {
      Point2D at =
          toModel(plan)
              .transform(new Point2D.Double(bubble.centre().x(), bubble.centre().y()), null);
      assertThat(Math.min(Math.abs(at.getY()), Math.abs(at.getX() + 2000))).isLessThan(0.5);
    }
    assertThat(all(plan.drawing(), Shape.Circle.class)).hasSize(2);
  }

  @Test
  void wordsSayWhatFailsWhatIsNotDesignedAndWhatIsShared() {
    KeyPlan plan = plans(small()).get(0);

    assertThat(words(plan.drawing()))
        .contains(
            "A", "B1 230 × 450", "B2 FAILS 230 × 450", "B3 230 × 450", "B4 230 × 450 as First/B1");
    assertThat(plan.remarks()).containsExactly("FAILS: B2.", "NOT DESIGNED, and dashed: B3.");
    assertThat(plan.links())
        .extracting(Link::anchor)
        .containsExactlyInAnyOrder("First/B1", "First/B1", "First/B2");
  }

  @Test
  void theArrowheadIsAtTheLeftEndOfTheElevation() {
    KeyPlan plan = plans(new MadeUpLevel("First", 0, 0).line(6, 0, 0, 0)).get(0);
    List<Xy> head =
        all(plan.drawing(), Shape.Path.class).stream()
            .map(Shape.Path::points)
            .filter(points -> points.size() == 3)
            .findFirst()
            .orElseThrow();

    assertThat(toModel(plan).transform(new Point2D.Double(head.get(1).x(), 0), null).getX())
        .isBetween(5000.0, 6000.0);
    assertThat(head.get(1).x()).isLessThan(head.get(0).x());
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, 0, 1",
    "3, 4, 0, 2",
    "3, 3, 30, 3",
    "4, 2, -47, 4",
    "2, 3, 88, 5",
    "14, 2, 0, 6",
    "9, 8, 12, 7",
    "10, 10, 0, 8"
  })
  void eachLineIsNamedBesideItselfAndNothingCollides(
      int across, int up, double degrees, long seed) {
    MadeUpLevel level = MadeUpLevel.frame("L", across, up, degrees, seed);
    List<KeyPlan> plans = plans(level);

    for (KeyPlan plan : plans) {
      assertThat(plan.drawing().width()).isLessThanOrEqualTo(500);
      assertThat(plan.drawing().height()).isLessThanOrEqualTo(590);
      assertThat(collisions(plan.drawing())).as(plan.title()).isEmpty();
      assertThat(plan.remarks()).noneMatch(remark -> degrees == 0 && remark.contains("grid"));
    }
    for (Level.Line line : level.level().lines()) {
      String name = line.id().substring(2) + (level.fails(line) ? " FAILS" : "");
      assertThat(plans).as(name).anyMatch(plan -> isNamed(plan, line, name));
      assertThat(plans).as(name).anyMatch(plan -> isLinked(plan, line));
    }
  }

  /** Within a few points of the line, or at a leader that starts on it. */
  private static boolean isNamed(KeyPlan plan, Level.Line line, String name) {
    for (Shape.Label label : all(plan.drawing(), Shape.Label.class)) {
      if (label.runs().get(0).text().equals(name)) {
        Rectangle2D near = box(label, 14).getBounds2D();
        boolean led =
            all(plan.drawing(), Shape.Path.class).stream()
                .anyMatch(
                    path ->
                        !path.closed()
                            && path.pen().layer() == label.layer()
                            && near.contains(path.points().get(1).x(), path.points().get(1).y())
                            && distance(plan, path.points().get(0), line) < 0.01);
        return led || distance(plan, label.at(), line) < 20;
      }
    }
    return false;
  }

  /** In points. */
  private static double distance(KeyPlan plan, Xy place, Level.Line line) {
    Point2D at = toModel(plan).transform(new Point2D.Double(place.x(), place.y()), null);
    Level.Point first = line.nodes().get(0);
    Level.Point last = line.nodes().get(line.nodes().size() - 1);
    return Line2D.ptSegDist(first.x(), first.y(), last.x(), last.y(), at.getX(), at.getY())
        * MM
        / plan.scale();
  }

  private static boolean isLinked(KeyPlan plan, Level.Line line) {
    Level.Point from = line.nodes().get(0);
    Level.Point to = line.nodes().get(1);
    return plan.links().stream()
        .filter(link -> link.anchor().equals(line.id()))
        .flatMap(link -> link.areas().stream())
        .anyMatch(
            area ->
                toModel(plan)
                    .createTransformedShape(polygon(area))
                    .contains((from.x() + to.x()) / 2, (from.y() + to.y()) / 2));
  }

  private static Area box(Shape.Label label, double margin) {
    double width = TextWidth.of(label.runs(), label.size());
    AffineTransform place = AffineTransform.getTranslateInstance(label.at().x(), label.at().y());
    place.rotate(-Math.toRadians(label.turn()));
    return new Area(
        place.createTransformedShape(
            new Rectangle2D.Double(
                -width * label.anchor().share() - margin,
                -0.8 * label.size() - margin,
                width + 2 * margin,
                1.05 * label.size() + 2 * margin)));
  }

  /** The border and the frames are hollow; any other closed shape is solid. */
  private static Area ink(Shape shape) {
    if (shape instanceof Shape.Label label) {
      return box(label, 0);
    } else if (shape instanceof Shape.Path path) {
      Area ink =
          path.closed() && path.fill() != null ? new Area(polygon(path.points())) : new Area();
      ink.add(
          new Area(
              new java.awt.BasicStroke((float) path.pen().width(), 0, 1)
                  .createStrokedShape(polygon(path.points()))));
      return ink;
    }
    return new Area();
  }

  private static List<String> collisions(Drawing drawing) {
    List<Shape> shapes = drawing.shapes();
    List<Area> inks = shapes.stream().map(KeyPlanTest::ink).toList();
    Rectangle2D paper = new Rectangle2D.Double(0, 0, drawing.width(), drawing.height());
    List<String> faults = new ArrayList<>();
    for (int i = 0; i < shapes.size(); i++) {
      Rectangle2D bounds = inks.get(i).getBounds2D();
      if (!bounds.isEmpty() && !paper.contains(bounds)) {
        faults.add("outside: " + shapes.get(i));
      }
      for (int j = 0; shapes.get(i) instanceof Shape.Label && j < shapes.size(); j++) {
        if (i != j && inks.get(j).getBounds2D().intersects(bounds)) {
          Area both = new Area(inks.get(i));
          both.intersect(inks.get(j));
          if (!both.isEmpty()) {
            faults.add(shapes.get(i) + " touches " + shapes.get(j));
          }
        }
      }
    }
    return faults;
  }

  @Test
  void whatFindsNoRoomAtTheLargestScaleIsListedWithItsPlace() {
    MadeUpLevel level = new MadeUpLevel("L", 0, 0);
    for (int i = 0; i < 16; i++) {
      level.line(0, 0.25 * i, 4, 0.25 * i);
    }
    List<KeyPlan> plans = plans(level);

    assertThat(plans).hasSize(1);
    assertThat(collisions(plans.get(0).drawing())).isEmpty();
    assertThat(plans.get(0).remarks().get(0))
        .startsWith("No room on the plan for: ")
        .contains("B9, 230 × 450, from (0, 2) to (4, 2)");
  }

  @Test
  void aReportOfOneBeamHasItsLevelAloneWithTheOtherLinesDashed() {
    ProjectDesign all = MadeUpLevel.design(small(), new MadeUpLevel("Roof", 0, 0).line(0, 0, 4, 0));
    List<KeyPlan> plans =
        KeyPlan.of(new ProjectDesign(all.project(), all.beams().subList(0, 1)), 500, 590, Map.of());

    assertThat(plans).extracting(KeyPlan::title).containsExactly("Key plan: First");
    assertThat(plans.get(0).remarks())
        .contains("The beams that this report leaves out are dashed.");
    assertThat(outlines(plans.get(0), Layer.FAILURES)).isEmpty();
  }

  @Test
  void theSheetsHoldEveryPlanUnreduced() {
    ProjectDesign design = MadeUpLevel.design(small(), MadeUpLevel.frame("Roof", 4, 3, 20, 11));
    List<Drawing> sheets = DrawingSet.onSheets(design).sheets().subList(0, 2);

    assertThat(words(sheets.get(0)))
        .anyMatch(word -> word.startsWith("Key plan: First. Scale 1:"))
        .anyMatch(word -> word.startsWith("NOT FOR CONSTRUCTION"));
    assertThat(sheets.stream().flatMap(sheet -> words(sheet).stream()))
        .anyMatch(word -> word.startsWith("Key plan: Roof"));
    for (Drawing sheet : sheets) {
      assertThat(collisions(sheet)).isEmpty();
      assertThat(all(sheet, Shape.Label.class)).allMatch(label -> label.size() >= 7);
    }
  }

  @Test
  void forCadThePlanIsFullSize() {
    Drawing plan =
        PlanPanel.atOneScale(MadeUpLevel.design(small()), 1 / DrawingSet.MM_IN_A_POINT)
            .findFirst()
            .orElseThrow();
    Rectangle2D wall =
        all(plan, Shape.Path.class).stream()
            .filter(path -> path.pen().layer() == Layer.SUPPORTS)
            .map(path -> polygon(path.points()).getBounds2D())
            .findFirst()
            .orElseThrow();

    assertThat(wall.getWidth() * DrawingSet.MM_IN_A_POINT).isCloseTo(6000, within(0.01));
    assertThat(wall.getHeight() * DrawingSet.MM_IN_A_POINT).isCloseTo(200, within(0.01));
  }
}
