package org.beamsheet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.beamsheet.design.BeamDesigner;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.input.project.ProjectReader;
import org.beamsheet.model.Beam;
import org.yaml.snakeyaml.Yaml;

/** A beam as a user writes it, so that a test can vary it and print what it tried. */
public record BeamText(Map<String, Object> keys) {

  /** From the keys inside its braces, {@code id} among them. */
  public static BeamText of(String keys) {
    return new BeamText(new Yaml().load("{" + keys + "}"));
  }

  public Beam beam() {
    return ProjectReader.parse("beams: [" + this + "]", "random.yaml").beams().get(0);
  }

  public BeamDesign design() {
    return BeamDesigner.design(beam());
  }

  public BeamText with(String key, Object value) {
    Map<String, Object> changed = new LinkedHashMap<>(keys);
    changed.put(key, value);
    return new BeamText(changed);
  }

  /** With one key set within a map such as {@code section} or {@code bars}. */
  public BeamText with(String map, String key, Object value) {
    Map<Object, Object> changed = new LinkedHashMap<>((Map<?, ?>) keys.getOrDefault(map, Map.of()));
    changed.put(key, value);
    return with(map, changed);
  }

  public BeamText withLoad(String load) {
    List<Object> loads = new ArrayList<>((List<?>) keys.get("loads"));
    loads.add(load);
    return with("loads", loads);
  }

  /**
   * With the values of these keys multiplied, wherever they stand in the loads and actions, if they
   * are numbers.
   */
  public BeamText scaled(double factor, Set<String> names) {
    BeamText scaled = this;
    for (String key : List.of("loads", "actions")) {
      if (keys.containsKey(key)) {
        scaled = scaled.with(key, scale(keys.get(key), factor, names, false));
      }
    }
    return scaled;
  }

  private static Object scale(Object value, double factor, Set<String> names, boolean named) {
    if (value instanceof Map<?, ?> map) {
      Map<Object, Object> scaled = new LinkedHashMap<>();
      map.forEach((key, each) -> scaled.put(key, scale(each, factor, names, names.contains(key))));
      return scaled;
    } else if (value instanceof List<?> list) {
      return list.stream().map(each -> scale(each, factor, names, named)).toList();
    } else if (!named || !Character.isDigit(value.toString().replace("-", "").charAt(0))) {
      return value;
    }
    double number = Double.parseDouble(value.toString().replace(" kN", ""));
    return Math.round(number * factor * 1e3) / 1e3;
  }

  /** An entry for {@code beams:}, with a remark as its comment. */
  public String line(Object remark) {
    return "  - " + this + "  # " + remark.toString().replace('\n', ' ');
  }

  @Override
  public String toString() {
    return flow(keys);
  }

  private static String flow(Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> entry.getKey() + ": " + flow(entry.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    } else if (value instanceof List<?> list) {
      return list.stream().map(BeamText::flow).collect(Collectors.joining(", ", "[", "]"));
    }
    return value.toString();
  }
}
