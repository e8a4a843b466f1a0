package org.beamsheet.verify;

import com.lowagie.text.pdf.CMapAwareDocumentFont;
import com.lowagie.text.pdf.PRIndirectReference;
import com.lowagie.text.pdf.PRStream;
import com.lowagie.text.pdf.PRTokeniser;
import com.lowagie.text.pdf.PdfContentParser;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfNumber;
import com.lowagie.text.pdf.PdfObject;
import com.lowagie.text.pdf.PdfReader;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Where a page of the fresh calculation has words and drawings. It reads only the instructions that
 * Beamsheet writes. Rules and shading, which are filled rectangles, do not count.
 */
final class PrintedMatter {
  /** How far letters reach above and below their line, in ems. */
  private static final double ASCENT = 0.7;

  private static final double DESCENT = 0.15;
  private static final double UNITS_PER_EM = 1000;

  private record Letter(Rectangle2D box, String text, boolean startsRun) {}

  private final List<Letter> letters = new ArrayList<>();
  private final List<Line2D> lines = new ArrayList<>();
  private final List<Rectangle2D> areas = new ArrayList<>();
  private final Map<Integer, Glyphs> fonts = new HashMap<>();

  PrintedMatter(PdfReader trusted, int page) throws IOException {
    new Reading(trusted.getPageN(page).getAsDict(PdfName.RESOURCES), new AffineTransform())
        .read(trusted.getPageContent(page));
  }

  /** The letters of which some part lies in an area. */
  String wordsIn(Rectangle2D area) {
    return letters.stream()
        .filter(letter -> area.intersects(letter.box()))
        .map(letter -> (letter.startsRun() ? " " : "") + letter.text())
        .collect(Collectors.joining())
        .replaceAll("[\\s\\u00a0]+", " ")
        .strip();
  }

  boolean hasDrawingIn(Rectangle2D area) {
    return lines.stream().anyMatch(area::intersectsLine)
        || areas.stream().anyMatch(area::intersects);
  }

  /** The widths and meanings of a font's two-byte codes. */
  private record Glyphs(CMapAwareDocumentFont font, Map<Integer, Double> widths) {
    static Glyphs of(PRIndirectReference reference) {
      Map<Integer, Double> widths = new HashMap<>();
      for (PdfObject inner :
          BoundedReader.each(
              ((PdfDictionary) PdfReader.getPdfObject(reference)).get(PdfName.DESCENDANTFONTS))) {
        List<PdfObject> runs = BoundedReader.each(((PdfDictionary) inner).get(PdfName.W));
        for (int i = 0; i < runs.size(); i += 2) {
          int code = ((PdfNumber) runs.get(i)).intValue();
          for (PdfObject width : BoundedReader.each(runs.get(i + 1))) {
            widths.put(code++, ((PdfNumber) width).doubleValue() / UNITS_PER_EM);
          }
        }
      }
      return new Glyphs(new CMapAwareDocumentFont(reference), widths);
    }
  }

  /** The state of one stream of instructions. */
  private final class Reading {
    private final PdfDictionary resources;
    private final Deque<AffineTransform> saved = new ArrayDeque<>();
    private final List<Line2D> path = new ArrayList<>();
    private AffineTransform toPage;
    private AffineTransform line = new AffineTransform();
    private Point2D pen = new Point2D.Double();
    private boolean onlyRectangles = true;
    private @Nullable Glyphs glyphs;
    private double size;
    private double advance;

    Reading(PdfDictionary resources, AffineTransform toPage) {
      this.resources = resources;
      this.toPage = toPage;
    }

    void read(byte[] content) throws IOException {
      PdfContentParser parser = new PdfContentParser(new PRTokeniser(content));
      List<PdfObject> words = new ArrayList<>();
      while (!parser.parse(words).isEmpty()) {
        double[] numbers = numbers(words);
        switch (words.get(words.size() - 1).toString()) {
          case "q" -> saved.push(new AffineTransform(toPage));
          case "Q" -> toPage = saved.pop();
          case "cm" -> toPage.concatenate(new AffineTransform(numbers));
          case "BT" -> startLine(new AffineTransform());
          case "Tm" -> startLine(new AffineTransform(numbers));
          case "Td" ->
              startLine(times(line, AffineTransform.getTranslateInstance(numbers[0], numbers[1])));
          case "Tf" -> choose((PdfName) words.get(0), numbers[0]);
          case "Tj", "TJ" -> BoundedReader.each(words.get(0)).forEach(this::show);
          case "Do" ->
              place(resources.getAsDict(PdfName.XOBJECT).getAsStream((PdfName) words.get(0)));
          case "m" -> pen = onPage(numbers[0], numbers[1]);
          case "l", "c" -> {
            onlyRectangles = false;
            drawThrough(numbers);
          }
          case "re" ->
              rectangle(numbers[0], numbers[1], numbers[0] + numbers[2], numbers[1] + numbers[3]);
          case "S", "s", "B", "b", "B*", "b*" -> endPath(true);
          case "f", "f*" -> endPath(!onlyRectangles);
          case "n" -> endPath(false);
          default -> {}
        }
      }
    }

    private void startLine(AffineTransform start) {
      line = start;
      advance = 0;
    }

    private void choose(PdfName name, double points) {
      PRIndirectReference font = (PRIndirectReference) resources.getAsDict(PdfName.FONT).get(name);
      glyphs = fonts.computeIfAbsent(font.getNumber(), number -> Glyphs.of(font));
      size = points;
    }

    private void show(PdfObject piece) {
      if (piece instanceof PdfNumber back) {
        advance -= size * back.doubleValue() / UNITS_PER_EM;
        return;
      }
      byte[] codes = piece.getBytes();
      for (int i = 0; glyphs != null && i + 1 < codes.length; i += 2) {
        double width =
            size * glyphs.widths().getOrDefault((int) ByteBuffer.wrap(codes).getChar(i), 1.0);
        Rectangle2D box =
            new Rectangle2D.Double(advance, -DESCENT * size, width, (ASCENT + DESCENT) * size);
        letters.add(
            new Letter(
                bounds(times(toPage, line), box),
                Objects.requireNonNullElse(glyphs.font().decode(codes, i, 2), "?"),
                advance == 0));
        advance += width;
      }
    }

    private void place(PdfDictionary object) throws IOException {
      if (PdfName.FORM.equals(object.getAsName(PdfName.SUBTYPE))) {
        double[] matrix = numbers(BoundedReader.each(object.get(PdfName.MATRIX)));
        new Reading(
                object.getAsDict(PdfName.RESOURCES),
                times(
                    toPage,
                    matrix.length == 0 ? new AffineTransform() : new AffineTransform(matrix)))
            .read(PdfReader.getStreamBytes((PRStream) object));
      } else {
        areas.add(bounds(toPage, new Rectangle2D.Double(0, 0, 1, 1)));
      }
    }

    private void rectangle(double left, double bottom, double right, double top) {
      pen = onPage(left, bottom);
      drawThrough(right, bottom, right, top, left, top, left, bottom);
    }

    /** A curve is taken as the lines between its control points. */
    private void drawThrough(double... points) {
      for (int i = 0; i < points.length; i += 2) {
        Point2D next = onPage(points[i], points[i + 1]);
        path.add(new Line2D.Double(pen, next));
        pen = next;
      }
    }

    private void endPath(boolean counts) {
      if (counts) {
        lines.addAll(path);
      }
      path.clear();
      onlyRectangles = true;
    }

    private Point2D onPage(double x, double y) {
      return toPage.transform(new Point2D.Double(x, y), null);
    }
  }

  private static double[] numbers(List<PdfObject> words) {
    return words.stream()
        .filter(PdfObject::isNumber)
        .mapToDouble(word -> ((PdfNumber) word).doubleValue())
        .toArray();
  }

  private static AffineTransform times(AffineTransform outer, AffineTransform inner) {
    AffineTransform product = new AffineTransform(outer);
    product.concatenate(inner);
    return product;
  }

  private static Rectangle2D bounds(AffineTransform transform, Rectangle2D box) {
    return transform.createTransformedShape(box).getBounds2D();
  }
}
