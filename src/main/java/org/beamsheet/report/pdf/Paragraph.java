package org.beamsheet.report.pdf;

import com.lowagie.text.pdf.BaseFont;
import java.util.ArrayList;
import java.util.List;
import org.xhtmlrenderer.css.parser.FSRGBColor;

/** Words and formulas in the lines of one cell. Lengths are in points. */
final class Paragraph {
  /** Something in a line. */
  sealed interface Piece {}

  /** Text that may break at its spaces unless it is {@code whole}. */
  record Words(String text, BaseFont face, double size, FSRGBColor ink, boolean whole)
      implements Piece {}

  /** A formula, after a margin. */
  record Placed(Inset inset, double margin) implements Piece {}

  private record Mark(Piece piece, double x) {}

  private final Fonts fonts;
  private final double width;
  private final double size;
  private final List<Line> lines = new ArrayList<>();
  private Line line;
  private boolean spaceDue;

  private final class Line {
    private final List<Mark> marks = new ArrayList<>();
    private double used;
    private double ascent = Insets.ASCENT * size;
    private double descent = Insets.DESCENT * size;
  }

  Paragraph(Fonts fonts, double width, double size) {
    this.fonts = fonts;
    this.width = width;
    this.size = size;
    this.line = new Line();
  }

  void breakLine() {
    line = new Line();
    spaceDue = false;
  }

  void add(Placed placed, double space) {
    Inset inset = placed.inset();
    double gap = spaceDue && !line.marks.isEmpty() ? space : 0;
    if (!line.marks.isEmpty() && line.used + gap + placed.margin() + inset.width() > width) {
      breakLine();
      gap = 0;
    }
    put(placed, gap + placed.margin(), inset.width(), inset.ascent(), inset.descent());
    spaceDue = false;
  }

  void add(Words words) {
    String text = words.text();
    StringBuilder run = new StringBuilder();
    double runWidth = 0;
    double space = fonts.width(" ", words.face()) * words.size();
    for (int from = 0, to; from < text.length(); from = to + 1) {
      to = words.whole() ? text.length() : endOfWord(text, from);
      if (to > from) {
        String word = text.substring(from, to);
        double wordWidth = fonts.width(word, words.face()) * words.size();
        boolean starts = line.marks.isEmpty() && run.isEmpty();
        if (!starts && line.used + runWidth + (spaceDue ? space : 0) + wordWidth > width) {
          put(words, run, runWidth);
          breakLine();
          runWidth = 0;
        } else if (!starts && spaceDue) {
          run.append(' ');
          runWidth += space;
        }
        run.append(word);
        runWidth += wordWidth;
        spaceDue = false;
      }
      spaceDue |= to < text.length();
    }
    put(words, run, runWidth);
  }

  private static int endOfWord(String text, int from) {
    int end = from;
    while (end < text.length() && text.charAt(end) > ' ') {
      end++;
    }
    return end;
  }

  /** A word that is wider than the cell is made smaller. */
  private void put(Words style, StringBuilder run, double runWidth) {
    if (!run.isEmpty()) {
      double scale = Math.min(1, width / runWidth);
      put(
          new Words(run.toString(), style.face(), scale * style.size(), style.ink(), true),
          0,
          scale * runWidth,
          Insets.ASCENT * style.size(),
          Insets.DESCENT * style.size());
      run.setLength(0);
    }
  }

  private void put(Piece piece, double gap, double pieceWidth, double ascent, double descent) {
    if (line.marks.isEmpty()) {
      lines.add(line);
    }
    line.marks.add(new Mark(piece, line.used + gap));
    line.used += gap + pieceWidth;
    line.ascent = Math.max(line.ascent, ascent);
    line.descent = Math.max(line.descent, descent);
  }

  double height() {
    double height = 0;
    for (Line each : lines) {
      height += each.ascent + each.descent;
    }
    return height;
  }

  void paint(Brush brush, double left, double top) {
    double y = top;
    for (Line each : lines) {
      y -= each.ascent;
      for (Mark mark : each.marks) {
        if (mark.piece() instanceof Words words) {
          new Surface(brush.with(words.ink()), fonts)
              .text(words.text(), words.face(), words.size(), left + mark.x(), y, 1);
        } else if (mark.piece() instanceof Placed placed) {
          placed.inset().paintAt(brush.with(Brush.BLACK), left + mark.x(), y);
        }
      }
      y -= each.descent;
    }
  }
}
