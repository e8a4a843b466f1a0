package org.beamsheet.codes.is875;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;

/**
 * Uniform imposed loads: IS 875 Part 2, Table 1, and Table 2 for roofs that slope up to 10°.
 * Library stacks are left out, since their load grows with their height.
 */
public enum Occupancy {
  DWELLING("dwelling", 2.0),
  DWELLING_CORRIDOR("dwelling corridor", 3.0),
  DWELLING_STAIR("dwelling stair", 3.0),
  DWELLING_BALCONY("dwelling balcony", 3.0),
  HOTEL_BEDROOM("hotel bedroom", 2.0),
  HOTEL_DINING("hotel dining", 4.0),
  HOTEL_CORRIDOR("hotel corridor", 3.0),
  HOTEL_BALCONY("hotel balcony", 4.0),
  HOSTEL_BALCONY("hostel balcony", 4.0),
  OFFICE_WITH_STORAGE("office with separate storage", 2.5),
  OFFICE_WITHOUT_STORAGE("office without separate storage", 4.0),
  OFFICE_CORRIDOR("office corridor", 4.0),
  OFFICE_STAIR("office stair", 4.0),
  OFFICE_STORE("office store", 5.0),
  CLASSROOM("classroom", 3.0),
  SCHOOL_CORRIDOR("school corridor", 4.0),
  SCHOOL_STAIR("school stair", 4.0),
  HOSPITAL_WARD("hospital ward", 2.0),
  ASSEMBLY_WITH_SEATS("assembly with fixed seats", 4.0),
  ASSEMBLY_WITHOUT_SEATS("assembly without fixed seats", 5.0),
  RETAIL_SHOP("retail shop", 4.0),
  WHOLESALE_SHOP("wholesale shop", 6.0),
  LIGHT_GARAGE("garage up to 2.5 t", 2.5),
  HEAVY_GARAGE("garage up to 4 t", 5.0),
  LIGHT_FACTORY("light factory", 5.0),
  MEDIUM_FACTORY("medium factory", 7.0),
  HEAVY_FACTORY("heavy factory", 10.0),
  ROOF_WITH_ACCESS("roof with access", 1.5),
  ROOF_WITHOUT_ACCESS("roof without access", 0.75);

  private final String label;
  private final double load;

  Occupancy(String label, double load) {
    this.label = label;
    this.load = load;
  }

  /** The name in a project file. */
  public String label() {
    return label;
  }

  /** In kN/m². */
  public double load() {
    return load;
  }

  /** In kN, spread over the span of a beam; zero for a floor. */
  public double minimumOnBeam() {
    return this == ROOF_WITH_ACCESS ? 9 : this == ROOF_WITHOUT_ACCESS ? 4.5 : 0;
  }

  /** Storage, garages and plant get no reduction for the floors that a column carries (3.2.1.1). */
  public boolean isReducible() {
    return !EnumSet.of(
            OFFICE_STORE,
            WHOLESALE_SHOP,
            LIGHT_GARAGE,
            HEAVY_GARAGE,
            LIGHT_FACTORY,
            MEDIUM_FACTORY,
            HEAVY_FACTORY)
        .contains(this);
  }

  public static Optional<Occupancy> named(String name) {
    return Arrays.stream(values()).filter(each -> each.label.equalsIgnoreCase(name)).findFirst();
  }
}
