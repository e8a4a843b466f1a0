package org.beamsheet.serve;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamsheet.input.InputException;

/** Errors in a project, as the page takes them. Line 0 means that one has no place in the text. */
final class Errors {
  private Errors() {}

  static List<Object> of(InputException problem, String fileName) {
    Pattern located =
        Pattern.compile(Pattern.quote(fileName) + ":(\\d{1,9}):(\\d{1,9}): (.*)", Pattern.DOTALL);
    return problem.errors().stream()
        .map(
            error -> {
              Matcher place = located.matcher(error);
              return place.matches()
                  ? at(
                      Integer.parseInt(place.group(1)),
                      Integer.parseInt(place.group(2)),
                      place.group(3))
                  : at(0, 0, error);
            })
        .toList();
  }

  static Object at(int line, int column, String message) {
    return PlainJson.object("line", line, "column", column, "message", message);
  }
}
