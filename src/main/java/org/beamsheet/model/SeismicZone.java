package org.beamsheet.model;

/** The seismic zone of the site. */
public enum SeismicZone {
  II,
  III,
  IV,
  V
}
