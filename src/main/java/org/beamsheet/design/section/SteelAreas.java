package org.beamsheet.design.section;

import static org.beamsheet.trace.Unit.MM2;

import org.beamsheet.trace.Value;
import org.jspecify.annotations.Nullable;

/**
 * The steel that one moment needs for strength, before any minimum.
 *
 * @param whollyInTension whether {@code asc} is tension steel too
 */
public record SteelAreas(
    Value ast,
    Value asc,
    @Nullable Value xu,
    @Nullable Value fsc,
    @Nullable Value depth,
    boolean whollyInTension) {
  static final Value NO_STEEL = Value.constant(0, MM2);

  static SteelAreas singly(Value ast, @Nullable Value xu) {
    return new SteelAreas(ast, NO_STEEL, xu, null, null, false);
  }

  static SteelAreas doubly(Value ast, Value asc, @Nullable Value xu, @Nullable Value fsc) {
    return new SteelAreas(ast, asc, xu, fsc, null, false);
  }

  SteelAreas withDepth(@Nullable Value requiredDepth) {
    return new SteelAreas(ast, asc, xu, fsc, requiredDepth, whollyInTension);
  }

  public boolean isDoubly() {
    return asc.number() > 0;
  }
}
