package org.beamsheet.model;

import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.beamsheet.trace.Digits;

/** The steel in the top or the bottom of a section. */
public sealed interface FaceBars {
  double area();

  /** As the JSON has it, such as {@code 3-25+2-20 & 4-20}. */
  String label();

  /** Any labels in a text as a sheet prints them: {@code 3-25 + 2-20 (layer 1), 4-20 (layer 2)}. */
  static String inWords(String text) {
    return Layers.LABEL
        .matcher(text)
        .replaceAll(label -> Layers.inWords(label.group().split(" & ")));
  }

  /** Real bars, in layers from the face inwards. */
  record Layers(List<BarLayer> layers) implements FaceBars {
    private static final Pattern LABEL = Pattern.compile("\\d+-\\d+(?:(?:\\+| & )\\d+-\\d+)+");

    private static String inWords(String[] layers) {
      StringJoiner words = new StringJoiner(", ");
      for (int i = 0; i < layers.length; i++) {
        words.add(
            layers[i].replace("+", " + ") + (layers.length == 1 ? "" : " (layer " + (i + 1) + ")"));
      }
      return words.toString();
    }

    public static Layers of(int count, int diameter) {
      return new Layers(List.of(BarLayer.of(count, diameter)));
    }

    @Override
    public double area() {
      double area = 0;
      for (BarLayer layer : layers) {
        area += layer.area();
      }
      return area;
    }

    @Override
    public String label() {
      StringJoiner label = new StringJoiner(" & ");
      layers.forEach(layer -> label.add(layer.label()));
      return label.toString();
    }

    public int count() {
      int count = 0;
      for (BarLayer layer : layers) {
        count += layer.count();
      }
      return count;
    }

    public int largest() {
      int largest = 0;
      for (BarLayer layer : layers) {
        largest = Math.max(largest, layer.largest());
      }
      return largest;
    }

    public int smallest() {
      int smallest = Integer.MAX_VALUE;
      for (BarLayer layer : layers) {
        smallest = Math.min(smallest, layer.smallest());
      }
      return smallest;
    }
  }

  /** An area in mm², with no bars named. */
  record Area(double area) implements FaceBars {
    @Override
    public String label() {
      return Digits.showRounded(area) + " mm²";
    }
  }
}
