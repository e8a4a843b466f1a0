package org.beamsheet.input.models;

import org.beamsheet.input.value.BadValue;

/**
 * Where a model says something.
 *
 * @param place such as "line 7"
 */
record Origin(String file, String place) {
  BadValue error(String message) {
    return new BadValue((this + ": " + message).replaceAll("\\p{Cc}", " "));
  }

  @Override
  public String toString() {
    return place.isEmpty() ? file : file + ", " + place;
  }
}
