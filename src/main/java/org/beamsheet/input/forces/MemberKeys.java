package org.beamsheet.input.forces;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.beamsheet.input.beam.SpanReader;
import org.beamsheet.input.keys.Fields;
import org.beamsheet.input.keys.Item;
import org.beamsheet.input.keys.Key;
import org.beamsheet.input.keys.Position;
import org.beamsheet.input.table.TableException;
import org.beamsheet.trace.Digits;

/** The keys of an entry, with what the export says of one member laid among them. */
final class MemberKeys {
  private final Export export;
  private final ExportMember member;
  private final Fields entry;
  private final Position at;
  private final Item.Mapping sized;
  private final List<String> warnings = new ArrayList<>();
  private boolean spanFromFile;

  /** Throws a {@link TableException} if a size that is needed cannot be read. */
  MemberKeys(Export export, ExportMember member, Fields entry) {
    this.export = export;
    this.member = member;
    this.entry = entry;
    this.at = entry.map(Key.FORCES).mapping().position();
    this.sized = withSizes();
  }

  Item.Mapping sized() {
    return sized;
  }

  /** Where the entry and the export disagree. */
  List<String> warnings() {
    return warnings;
  }

  /** Whether the span is one that the user typed, and not the member's length in the export. */
  boolean hasTypedSpan() {
    return !spanFromFile && SpanReader.isGiven(entry);
  }

  /** The same keys with one end fixed and the other free. */
  Item.Mapping asCantilever(boolean heldAtStart) {
    Map<String, Item.Member> keys = new LinkedHashMap<>(sized.members());
    Map<String, Item.Member> ends =
        Map.of(
            Key.LEFT.word(), given(heldAtStart ? "fixed" : "free"),
            Key.RIGHT.word(), given(heldAtStart ? "free" : "fixed"));
    keys.put(Key.SUPPORTS.word(), new Item.Member(at, new Item.Mapping(at, ends), false));
    List<Item> widths = entry.items(Key.SUPPORT_WIDTH);
    if (widths.size() == 2) {
      keys.put(
          Key.SUPPORT_WIDTH.word(), new Item.Member(at, widths.get(heldAtStart ? 0 : 1), false));
    }
    return new Item.Mapping(sized.position(), keys);
  }

  private Item.Member given(String value) {
    return new Item.Member(at, new Item.Scalar(at, value), false);
  }

  /** The entry's own sizes come first, then the file's, then those of the defaults. */
  private Item.Mapping withSizes() {
    Map<String, Item.Member> keys = new LinkedHashMap<>(entry.mapping().members());
    Fields section = entry.map(Key.SECTION);
    Map<String, Item.Member> sides = new LinkedHashMap<>(section.mapping().members());
    size(section, Key.WIDTH, ExportColumn.WIDTH, sides);
    size(section, Key.DEPTH, ExportColumn.DEPTH, sides);
    keys.put(
        Key.SECTION.word(),
        new Item.Member(
            section.mapping().position(),
            new Item.Mapping(section.mapping().position(), sides),
            !entry.hasOwn(Key.SECTION)));
    if (Key.SPAN.rivals().stream().noneMatch(entry::hasOwn)) {
      size(entry, Key.SPAN, ExportColumn.SPAN, keys);
    }
    return new Item.Mapping(entry.mapping().position(), keys);
  }

  private void size(Fields fields, Key key, ExportColumn column, Map<String, Item.Member> keys) {
    Double found;
    try {
      found = export.sizes().find(member.id(), column, requireNonNull(key.quantity()));
    } catch (TableException e) {
      if (!fields.hasOwn(key)) {
        throw e;
      }
      warnings.add("The " + key + " is that of the project file; the export's could not be read.");
      return;
    }
    if (found != null && fields.hasOwn(key)) {
      for (double own : fields.numbers(key)) {
        if (Math.abs(own - found) >= 1) {
          warnings.add(
              "The "
                  + key
                  + " is "
                  + Digits.show(own)
                  + " mm in the project file but "
                  + Digits.show(found)
                  + " mm in the export, whose forces rest on the latter.");
        }
      }
    } else if (found != null) {
      key.rivals().forEach(rival -> keys.remove(rival.word()));
      keys.put(key.word(), given(found + " mm"));
      spanFromFile |= key == Key.SPAN;
    }
  }
}
