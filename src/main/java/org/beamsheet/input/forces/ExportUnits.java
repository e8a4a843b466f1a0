package org.beamsheet.input.forces;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.beamsheet.input.keys.Fields;
import org.beamsheet.input.keys.Key;
import org.beamsheet.input.value.BadValue;
import org.beamsheet.input.value.Units;
import org.beamsheet.input.value.Words;

/** The units that an entry gives for an export which states none, as sizes in N and mm. */
record ExportUnits(Map<Units.Kind, Double> sizes) {
  static final ExportUnits NONE = new ExportUnits(Map.of());

  /** A force and a length, and a moment if it is not their product. */
  static ExportUnits read(Fields forces) {
    List<Units.Scale> scales =
        forces.values(
            Key.FORCE_UNITS,
            name ->
                scale(name)
                    .orElseThrow(
                        () ->
                            new BadValue(
                                Words.quote(name)
                                    + " is not a known unit; write a force and a length, such as [kN, m]")));
    if (scales.isEmpty()) {
      return NONE;
    }
    Map<Units.Kind, Double> sizes = new EnumMap<>(Units.Kind.class);
    scales.forEach(scale -> sizes.put(scale.kind(), scale.size()));
    Double force = sizes.get(Units.Kind.FORCE);
    Double length = sizes.get(Units.Kind.LENGTH);
    if (force == null
        || length == null
        || scales.size() != (sizes.containsKey(Units.Kind.MOMENT) ? 3 : 2)) {
      forces.reject(
          Key.FORCE_UNITS,
          "units takes a force and a length, and a moment if it is not their product; write [kN, m] or [kN, mm, kNm]");
      return NONE;
    }
    sizes.putIfAbsent(Units.Kind.MOMENT, force * length);
    return new ExportUnits(sizes);
  }

  /** STAAD.Pro writes the tonne as MTon. */
  static Optional<Units.Scale> scale(String name) {
    return Units.named(
        name.toLowerCase(Locale.ROOT).replace("mton", "tonf").replaceAll("[()\\[\\]–−]", ""));
  }
}
