package org.beamsheet.input.forces;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.beamsheet.framing.Line;
import org.beamsheet.framing.Structure;
import org.beamsheet.input.keys.Fields;
import org.beamsheet.input.keys.Key;
import org.beamsheet.input.value.BadValue;
import org.beamsheet.input.value.Quantity;
import org.beamsheet.model.ForceImport;
import org.beamsheet.model.Section;
import org.beamsheet.trace.Digits;
import org.jspecify.annotations.Nullable;

/** The size of each span of a line: the entry's own first, then the model's, then the defaults. */
final class LineSizes {
  private LineSizes() {}

  /** From the model, or else from the export; null if neither has a rectangle for it. */
  static Section.@Nullable InSpan of(Structure.Member member, Export export) {
    Structure.Profile profile = member.profile();
    if (profile.shape() == Structure.Shape.RECTANGLE) {
      return new Section.InSpan(Math.rint(profile.width()), Math.rint(profile.depth()));
    } else if (profile.shape() != Structure.Shape.UNKNOWN) {
      return null;
    }
    Double width = export.sizes().find(member.id(), ExportColumn.WIDTH, Quantity.WIDTH);
    Double depth = export.sizes().find(member.id(), ExportColumn.DEPTH, Quantity.DEPTH);
    return width == null || depth == null ? null : new Section.InSpan(width, depth);
  }

  /** Throws a {@link BadValue}, in words that follow "it", if a span has no one size. */
  static List<Section.InSpan> of(Line line, ModelEntry entry, List<String> warnings) {
    Fields section = entry.fields().map(Key.SECTION);
    List<Section.InSpan> sizes = new ArrayList<>();
    for (int span = 0; span < line.spanCount(); span++) {
      List<Structure.Member> members =
          line.piecesIn(span).stream().map(Line.Piece::member).toList();
      Section.InSpan size =
          new Section.InSpan(
              side(section, Key.WIDTH, span, members, entry.export()),
              side(section, Key.DEPTH, span, members, entry.export()));
      for (Structure.Member member : members) {
        Section.InSpan found = of(member, entry.export());
        if (found == null
            ? member.profile().shape() != Structure.Shape.UNKNOWN
            : !found.equals(size)) {
          warnings.add(
              "Member "
                  + member.id()
                  + " is "
                  + show(size)
                  + " in the project file but "
                  + (found == null ? "not rectangular" : show(found))
                  + " in the model, whose forces rest on the latter.");
        }
      }
      sizes.add(size);
    }
    return List.copyOf(sizes);
  }

  private static double side(
      Fields section, Key key, int span, List<Structure.Member> members, Export export) {
    List<Double> typed = section.numbers(key);
    // A list of the wrong length is reported when the section is read.
    Double given = typed.isEmpty() ? null : typed.get(span % typed.size());
    if (given != null && section.hasOwn(key)) {
      return given;
    }
    Set<Double> found = new HashSet<>();
    for (Structure.Member member : members) {
      Section.InSpan size = of(member, export);
      if (size != null) {
        found.add(key == Key.WIDTH ? size.width() : size.depth());
      } else if (member.profile().shape() != Structure.Shape.UNKNOWN) {
        throw new BadValue("has member " + member.id() + ", which is not a concrete rectangle");
      } else if (given == null) {
        throw new BadValue("has member " + member.id() + ", whose size the model does not give");
      } else {
        found.add(given);
      }
    }
    if (found.size() > 1) {
      throw new BadValue(
          "changes its "
              + key
              + " within a span, among members "
              + ForceImport.some(members.stream().map(Structure.Member::id).toList()));
    }
    return found.iterator().next();
  }

  private static String show(Section.InSpan size) {
    return Digits.show(size.width()) + " × " + Digits.show(size.depth());
  }
}
