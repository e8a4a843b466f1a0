package org.beamsheet.input.yaml;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.beamsheet.input.keys.Item;
import org.beamsheet.input.keys.Key;
import org.beamsheet.input.keys.KeyCheck;
import org.beamsheet.input.keys.Position;
import org.beamsheet.input.keys.Problems;
import org.beamsheet.input.value.InputLimits;
import org.beamsheet.input.value.TextDecoder;
import org.beamsheet.input.value.Typography;
import org.beamsheet.model.SourceFile;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;

/**
 * Turns YAML into items. Scalars stay text, so NO is not false and 010 is not eight. It works from
 * the parser's events, since the library's own tree of a large file would not fit in memory.
 */
public final class YamlTree {
  private static final String MERGE_KEY = "<<";
  private static final int MOST_SHARED_TEXTS = 50_000;

  /** What an alias stands for, and what each use adds to the size of the file. */
  private record Anchor(Item item, long size) {}

  private final Problems problems;
  private final YamlEvents events;
  private final Map<String, Anchor> anchors = new HashMap<>();
  private final Set<String> openAnchors = new HashSet<>();
  private final Map<String, String> sharedTexts = new HashMap<>();
  private long size;

  private YamlTree(String text, Problems problems) {
    this.problems = problems;
    this.events = new YamlEvents(text, problems);
  }

  public static Item parse(SourceFile source, Problems problems) {
    byte[] bytes = source.bytes();
    if (bytes.length > InputLimits.PROJECT_MEGABYTES * InputLimits.MEGABYTE) {
      throw problems.fatal(
          Position.START,
          "the file is larger than the limit of "
              + InputLimits.PROJECT_MEGABYTES
              + " MB; split the project");
    }
    if (new String(bytes, 0, Math.min(bytes.length, 5), StandardCharsets.ISO_8859_1)
        .matches("(?s)(PK\3\4|%PDF-|\\{\\\\rtf).*")) {
      throw problems.fatal(
          Position.START,
          "this is a workbook or a document, not plain text; a project file is YAML, and names a workbook of beams with 'schedule: FILE'");
    }
    TextDecoder.beforeDamage(bytes)
        .ifPresent(
            before -> {
              throw problems.fatal(
                  Position.after(before),
                  "a character here was damaged in saving, or is in a local code page; save the file as UTF-8");
            });
    return new YamlTree(Typography.yaml(TextDecoder.decode(bytes), Key::isKey), problems)
        .document();
  }

  private Item document() {
    events.next();
    if (events.next().is(Event.ID.StreamEnd)) {
      return new Item.Mapping(Position.START, Map.of());
    }
    Item root = item(events.next(), 0);
    events.next();
    Event after = events.next();
    if (!after.is(Event.ID.StreamEnd)) {
      throw problems.fatal(position(after), "a second document starts here; remove the ---");
    }
    return root;
  }

  private static Position position(Event event) {
    return YamlEvents.position(event.getStartMark());
  }

  private Item item(Event event, int depth) {
    Position at = position(event);
    if (depth > InputLimits.NESTING) {
      throw problems.fatal(
          at,
          "this is nested deeper than the limit of "
              + InputLimits.NESTING
              + " levels; check the brackets and the indentation");
    }
    String name = ((NodeEvent) event).getAnchor();
    if (event instanceof AliasEvent) {
      return alias(name, at);
    }
    if (name != null) {
      anchors.remove(name);
      openAnchors.add(name);
    }
    long before = size;
    Item item;
    if (event instanceof ScalarEvent scalar) {
      item = scalar(scalar, at);
    } else if (event.is(Event.ID.SequenceStart)) {
      item = new Item.Sequence(at, entries(depth + 1));
    } else {
      item = new Item.Mapping(at, members(depth + 1));
    }
    grow(item.ownSize(), at);
    if (name != null) {
      openAnchors.remove(name);
      anchors.put(name, new Anchor(item, size - before));
      grow(1, at);
    }
    return item;
  }

  private Item alias(String name, Position at) {
    Anchor anchor = anchors.get(name);
    if (anchor == null) {
      throw problems.fatal(
          at,
          openAnchors.contains(name)
              ? "this refers to itself; remove the alias *" + name
              : "no &" + name + " stands above this alias; if it is text, put it in single quotes");
    }
    grow(anchor.size(), at);
    return anchor.item();
  }

  private void grow(long more, Position at) {
    size += more;
    if (size > InputLimits.VALUES) {
      throw problems.fatal(
          at,
          "the file passes the limit of "
              + InputLimits.show(InputLimits.VALUES)
              + " values here, with each alias written out; split the project, or use fewer aliases");
    }
  }

  private Item scalar(ScalarEvent event, Position at) {
    String text = event.getValue().strip();
    if (text.length() > InputLimits.TEXT_LENGTH) {
      throw events.tooLong(at);
    }
    if (event.isPlain()) {
      text = Typography.unquoted(text);
      if (text.startsWith("“") && !text.contains("”")) {
        problems.add(
            at,
            "this curly quote is not closed, or a comma or a # has cut the text short; type straight quotes");
      }
    }
    // Keys and most values recur in every beam, so one copy serves.
    if (sharedTexts.size() < MOST_SHARED_TEXTS) {
      sharedTexts.putIfAbsent(text, text);
    }
    return new Item.Scalar(at, sharedTexts.getOrDefault(text, text));
  }

  private List<Item> entries(int depth) {
    List<Item> items = new ArrayList<>();
    for (Event event = events.next();
        !(event instanceof CollectionEndEvent);
        event = events.next()) {
      items.add(item(event, depth));
    }
    refuseDecimalCommas(items);
    return List.copyOf(items);
  }

  /** [4,5, 3,5] is four numbers to YAML, but its spacing says that it was typed as two. */
  private void refuseDecimalCommas(List<Item> items) {
    int joined = 0;
    for (int i = 1; i < items.size(); i++) {
      if (isJoined(items.get(i - 1), items.get(i))) {
        if (i > 1 && isJoined(items.get(i - 2), items.get(i - 1))) {
          return;
        }
        joined++;
      }
    }
    if (joined > 0 && items.size() > 2) {
      problems.add(
          items.get(0).position(),
          "a comma with no space after it may be a decimal comma; write 4.5 for one number, or put a space after every comma of the list");
    }
  }

  private static boolean isJoined(Item first, Item second) {
    return first instanceof Item.Scalar whole
        && second instanceof Item.Scalar fraction
        && second.position().line() == first.position().line()
        && second.position().column() == first.position().column() + whole.text().length() + 1
        && whole.text().matches("\\d+")
        && fraction.text().matches("\\d+(?![\\d.]).*");
  }

  private Map<String, Item.Member> members(int depth) {
    Map<String, Item.Member> members = new LinkedHashMap<>(4);
    for (Event event = events.next();
        !(event instanceof CollectionEndEvent);
        event = events.next()) {
      Item key = item(event, depth);
      // A key is part of its value.
      size--;
      Item.Member member = new Item.Member(key.position(), item(events.next(), depth), false);
      if (!(key instanceof Item.Scalar name)) {
        problems.add(key.position(), "a key must be a word; remove the extra brackets");
        continue;
      }
      Item.Member first = members.putIfAbsent(name.text(), member);
      if (first != null) {
        problems.add(key.position(), KeyCheck.repeated(name.text(), first));
      }
    }
    Item.Member merge = members.remove(MERGE_KEY);
    if (merge != null) {
      mergeInto(members, merge.value());
    }
    return members.size() > 1 ? members : Map.copyOf(members);
  }

  /** A merged key is marked as inherited, so that it yields to its own name in another case. */
  private void mergeInto(Map<String, Item.Member> members, Item sources) {
    for (Item source : sources instanceof Item.Sequence list ? list.items() : List.of(sources)) {
      if (source instanceof Item.Mapping mapping) {
        mapping
            .members()
            .forEach(
                (key, member) ->
                    members.putIfAbsent(
                        key, new Item.Member(member.position(), member.value(), true)));
      } else {
        problems.add(source.position(), "<< merges keys; write <<: *name, the alias of a map");
      }
    }
  }
}
