package org.beamsheet.input.yaml;

import java.io.IOException;
import java.io.StringReader;
import org.beamsheet.input.InputException;
import org.beamsheet.input.keys.Position;
import org.beamsheet.input.keys.Problems;
import org.beamsheet.input.value.InputLimits;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;

/** The YAML parser, with its errors put into a user's words. */
public final class YamlEvents {
  private final String text;
  private final Problems problems;
  private final StreamReader reader;
  private final ParserImpl parser;

  public YamlEvents(String text, Problems problems) {
    this.text = text;
    this.problems = problems;
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Integer.MAX_VALUE);
    this.reader = new StreamReader(new Feed(text));
    this.parser = new ParserImpl(reader, options);
  }

  /** The parser's time is quadratic in the length of a word or a comment, so that is bounded. */
  private final class Feed extends StringReader {
    private int codePoints;

    Feed(String text) {
      super(text);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      if (codePoints - reader.getIndex() > InputLimits.TEXT_LENGTH) {
        throw tooLong(position(reader.getMark()));
      }
      // One short, as the parser needs room for the second half of a surrogate pair.
      int count = super.read(buffer, offset, Math.max(1, length - 1));
      codePoints += Character.codePointCount(buffer, offset, Math.max(count, 0));
      return count;
    }
  }

  InputException tooLong(Position at) {
    return problems.fatal(
        at,
        "this is longer than the limit of "
            + InputLimits.show(InputLimits.TEXT_LENGTH)
            + " characters; shorten it");
  }

  public Event next() {
    try {
      return parser.getEvent();
    } catch (MarkedYAMLException e) {
      Position at = e.getProblemMark() == null ? Position.START : position(e.getProblemMark());
      throw problems.fatal(
          at, explain(e, text.lines().skip(at.line() - 1L).findFirst().orElse("")));
    } catch (ReaderException e) {
      throw problems.fatal(
          Position.after(text.substring(0, Math.max(text.indexOf(e.getCodePoint()), 0))),
          "a control character stands here; delete it, and save the file as plain UTF-8 text");
    } catch (YAMLException | IllegalArgumentException e) {
      throw problems.fatal(position(reader.getMark()), "this is not valid YAML: " + e.getMessage());
    }
  }

  static Position position(Mark mark) {
    return new Position(mark.getLine() + 1, mark.getColumn() + 1);
  }

  private static String explain(MarkedYAMLException e, String line) {
    String problem = String.valueOf(e.getProblem());
    String context = String.valueOf(e.getContext());
    String since =
        e.getContextMark() == null ? "" : " on line " + position(e.getContextMark()).line();
    if (problem.contains("TAB")) {
      return "a tab stands here; indent with spaces";
    } else if (line.contains("“") || line.contains("‘")) {
      return "curly quotes do not shield a colon, a comma or a bracket; type straight quotes, as in \"Block A: beams\"";
    } else if (problem.contains("mapping values are not allowed")) {
      return "a colon is not expected here; line the key up with its neighbours, put a space after"
          + " the colon of the key above, or put text that holds a colon in quotes";
    } else if (context.contains("flow")) {
      return "a comma or a closing bracket is missing in the brackets opened" + since;
    } else if (context.contains("quoted scalar") && problem.contains("unexpected")) {
      return "the quote opened" + since + " is never closed; close it";
    } else if (context.contains("simple key")) {
      return "the key" + since + " has no colon; write key: value, with a space after the colon";
    } else if (context.contains("block")) {
      return "this does not line up with the block that starts"
          + since
          + "; correct its indentation";
    }
    return "this is not valid YAML (" + problem + "); if it is text, put it in single quotes";
  }
}
