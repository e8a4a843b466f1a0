package org.beamsheet.teaching;

import java.util.List;
import org.beamsheet.trace.Digits;
import org.beamsheet.trace.Entry;
import org.beamsheet.trace.Unit;
import org.beamsheet.trace.Value;

/**
 * A figure that carries one idea.
 *
 * @param key finds its explanation, as that of a formula does
 * @param values what its explanation may quote, each by its role
 */
public record Idea(String key, Entry.Figure figure, List<Value> values) {
  static Idea of(String key, String caption, Entry.Figure.Subject subject, Value... values) {
    return new Idea(key, new Entry.Figure(caption, subject), List.of(values));
  }

  /** A number that the figure works out for itself. */
  static Value value(String name, double number, Unit unit) {
    return new Value("", name, name, Digits.round(number), unit);
  }
}
