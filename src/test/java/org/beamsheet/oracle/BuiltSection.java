package org.beamsheet.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.beamsheet.model.Stirrups;

/**
 * A section with its bars where they lie, in mm.
 *
 * @param flange null for a rectangle
 * @param cover to the outside of the stirrups
 * @param layers from the top down, side-face bars among them
 * @param hogging the sense to take where no moment decides it
 */
public record BuiltSection(
    double width,
    double depth,
    Slab flange,
    double cover,
    List<Layer> layers,
    Stirrups stirrups,
    boolean hogging) {
  /** The bar of the stirrups for which room is left where none are given. */
  private static final int USUAL_STIRRUP = 8;

  /** The effective flange. */
  public record Slab(double width, double thickness) {}

  /** What a layer of bars is there for. */
  public enum Purpose {
    TOP,
    SIDE,
    BOTTOM;

    static Purpose of(Json bars) {
      return valueOf(bars.text("purpose").toUpperCase(Locale.ROOT));
    }

    static Purpose inTension(boolean hogging) {
      return hogging ? TOP : BOTTOM;
    }
  }

  /** Bars at one depth from the top face; {@code bars} is empty where only the area matters. */
  public record Layer(Purpose purpose, double depth, List<Bar> bars, double area) {}

  /** A bar, with its centre {@code x} from the left face of the web. */
  public record Bar(int diameter, double x) {}

  /** Bars across a web with equal gaps, the outer ones in the corners of the stirrups. */
  static List<Bar> spread(List<Integer> diameters, double width, double cover, Stirrups stirrups) {
    double edge = cover + (stirrups == null ? USUAL_STIRRUP : stirrups.diameter());
    double spare = width - 2 * edge - diameters.stream().mapToInt(Integer::intValue).sum();
    List<Bar> bars = new ArrayList<>();
    double x = diameters.size() == 1 ? edge + spare / 2 : edge;
    for (int diameter : diameters) {
      bars.add(new Bar(diameter, x + diameter / 2.0));
      x += diameter + spare / Math.max(diameters.size() - 1, 1);
    }
    return bars;
  }

  boolean hasSteel(boolean top) {
    return layers.stream().anyMatch(layer -> layer.purpose() == Purpose.inTension(top));
  }
}
