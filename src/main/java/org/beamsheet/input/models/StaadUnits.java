package org.beamsheet.input.models;

import java.util.EnumMap;
import java.util.Map;
import org.beamsheet.input.value.Staad;
import org.beamsheet.input.value.Units;

/** The units in force, which each UNIT command changes for what follows it. */
final class StaadUnits {
  private final Map<Units.Kind, Double> sizes = new EnumMap<>(Units.Kind.class);

  void read(StaadRecord record) {
    while (record.hasNext()) {
      Units.Scale scale =
          Staad.unit(record.peek())
              .orElseThrow(() -> record.expected("a unit such as METER or KN"));
      sizes.put(scale.kind(), scale.size());
      record.next();
    }
  }

  boolean wouldChange(StaadRecord record) {
    StaadUnits other = new StaadUnits();
    other.read(record);
    return !sizes.entrySet().containsAll(other.sizes.entrySet());
  }

  /** In mm. */
  double length(StaadRecord record) {
    return size(Units.Kind.LENGTH, record);
  }

  /** In N/mm². */
  double stress(StaadRecord record) {
    return size(Units.Kind.FORCE, record) / Math.pow(length(record), 2);
  }

  private double size(Units.Kind kind, StaadRecord record) {
    Double size = sizes.get(kind);
    if (size == null) {
      throw record
          .origin()
          .error(
              "no unit for "
                  + kind.noun()
                  + " is given before this; add a line such as UNIT METER KN");
    }
    return size;
  }
}
