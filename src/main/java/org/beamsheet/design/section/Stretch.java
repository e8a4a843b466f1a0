package org.beamsheet.design.section;

import java.util.stream.IntStream;
import org.beamsheet.trace.Calc;

/**
 * Neighbouring spans that have one size and the same through bars. Most beams are one stretch.
 *
 * @param first its first span, from 0; so too {@code last}
 * @param whole whether it is the whole beam
 */
public record Stretch(int first, int last, boolean whole) {
  public boolean has(int span) {
    return first <= span && span <= last;
  }

  public IntStream spans() {
    return IntStream.rangeClosed(first, last);
  }

  /** Such as "spans 1 and 2". */
  public String label() {
    return first == last
        ? "span " + (first + 1)
        : "spans " + (first + 1) + (last == first + 1 ? " and " : " to ") + (last + 1);
  }

  /** A title that says which spans it is about, unless that is all of them. */
  public String titled(String title) {
    return whole ? title : title + ", " + label();
  }

  /** Where the working that holds all along it belongs. */
  public Calc scope(Calc calc) {
    return whole ? calc : calc.within("stretch" + (first + 1), label());
  }
}
