package org.beamsheet.input.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamsheet.input.keys.Key;
import org.beamsheet.input.keys.Problems;
import org.beamsheet.input.value.Typography;
import org.beamsheet.input.yaml.YamlEvents;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;

/**
 * A value as it lies in the text, between two offsets in chars.
 *
 * @param anchor its name, or empty
 * @param word the text of a scalar
 */
record TextNode(
    Kind kind, int start, int end, boolean block, String anchor, String word, List<Entry> entries) {
  /** Only a map or a list can be edited within. An alias, or a pair without braces, is whole. */
  enum Kind {
    MAP,
    LIST,
    SCALAR,
    WHOLE
  }

  /** A member of a map or an item of a list, which starts at its key or its dash. */
  record Entry(int start, @Nullable TextNode key, TextNode value) {
    int end() {
      return value.end;
    }
  }

  boolean isCollection() {
    return kind == Kind.MAP || kind == Kind.LIST;
  }

  Entry last() {
    return entries.get(entries.size() - 1);
  }

  /** This and all within it, in the order of the text. */
  Stream<TextNode> all() {
    return Stream.concat(Stream.of(this), entries.stream().flatMap(entry -> entry.value.all()));
  }

  /** The top of a text that {@link YamlTree} has accepted; empty if it holds only comments. */
  static Optional<TextNode> of(String text, Problems problems) {
    Finder finder = new Finder(text, problems);
    finder.events.next();
    return finder.events.next().is(Event.ID.StreamEnd)
        ? Optional.empty()
        : Optional.of(finder.piece(finder.events.next()));
  }

  /** The first offset from this one that is neither space nor comment. */
  static int skipSpace(String text, int from) {
    boolean comment = false;
    int at = from;
    for (; at < text.length(); at++) {
      char c = text.charAt(at);
      comment = c == '#' || (comment && c != '\n' && c != '\r');
      if (!comment && !Typography.spaced(String.valueOf(c)).isBlank()) {
        break;
      }
    }
    return at;
  }

  private static final class Finder {
    private final String text;
    private final YamlEvents events;

    /** The parser counts code points, and is not shown the invisible ones. */
    private final int[] offsets;

    Finder(String text, Problems problems) {
      this.text = text;
      this.events = new YamlEvents(Typography.yaml(text, Key::isKey), problems);
      this.offsets =
          IntStream.rangeClosed(0, text.length())
              .filter(at -> at == text.length() || isCounted(text.charAt(at)))
              .toArray();
    }

    private static boolean isCounted(char c) {
      return c < 0x80
          || !(Character.isLowSurrogate(c) || Typography.spaced(String.valueOf(c)).isEmpty());
    }

    private int at(Mark mark) {
      return offsets[mark.getIndex()];
    }

    TextNode piece(Event event) {
      int start = at(event.getStartMark());
      int end = at(event.getEndMark());
      if (event instanceof AliasEvent) {
        return new TextNode(Kind.WHOLE, start, end, false, "", "", List.of());
      }
      String anchor = Objects.requireNonNullElse(((NodeEvent) event).getAnchor(), "");
      if (event instanceof ScalarEvent scalar) {
        // Text after | or > takes in the line breaks that follow it.
        int length = text.substring(start, end).stripTrailing().length();
        return new TextNode(
            Kind.SCALAR,
            start,
            start + length,
            false,
            anchor,
            scalar.getValue().strip(),
            List.of());
      }
      return collection((CollectionStartEvent) event, anchor);
    }

    private TextNode collection(CollectionStartEvent opening, String anchor) {
      Kind kind = opening.is(Event.ID.MappingStart) ? Kind.MAP : Kind.LIST;
      boolean block = !opening.isFlow();
      int end = at(opening.getEndMark());
      // The opening of a list that is not indented takes in its first dash.
      if (block
          && kind == Kind.LIST
          && end > at(opening.getStartMark())
          && !Typography.spaced(text.substring(end - 1, end)).isBlank()) {
        end--;
      }
      List<Entry> entries = new ArrayList<>();
      Event event = events.next();
      for (; !(event instanceof CollectionEndEvent); event = events.next()) {
        TextNode first = piece(event);
        Entry entry =
            kind == Kind.MAP
                ? new Entry(first.start, first, piece(events.next()))
                : new Entry(block ? skipSpace(text, end) : first.start, null, first);
        entries.add(entry);
        end = entry.end();
      }
      boolean bracketed =
          at(event.getEndMark()) > at(event.getStartMark())
              && "]}".indexOf(text.charAt(at(event.getStartMark()))) >= 0
              && !block;
      return new TextNode(
          block || bracketed ? kind : Kind.WHOLE,
          at(opening.getStartMark()),
          bracketed ? at(event.getEndMark()) : end,
          block,
          anchor,
          "",
          entries);
    }
  }
}
