package org.beamsheet.trace;

/** The units that a sheet prints. Each is a power of ten of the base units, N and mm. */
public enum Unit {
  NONE("", 0, 0, 0),
  /** A plain number to the arithmetic: the formula that makes it holds the factor 100. */
  PERCENT("%", 0, 0, 0),
  DEGREE("°", 0, 0, 0),
  HOUR("h", 0, 0, 0),
  MM("mm", 0, 1, 0),
  M("m", 0, 1, 3),
  MM2("mm²", 0, 2, 0),
  M2("m²", 0, 2, 6),
  MM3("mm³", 0, 3, 0),
  MM4("mm⁴", 0, 4, 0),
  PER_MM("/mm", 0, -1, 0),
  KN("kN", 1, 0, 3),
  KN_M("kNm", 1, 1, 6),
  /** A moment on a metre of width, as design charts give it. */
  KN_M_PER_M("kNm/m", 1, 0, 3),
  KN_M2("kNm²", 1, 2, 9),
  KN_M3("kNm³", 1, 3, 12),
  KN_PER_M("kN/m", 1, -1, 0),
  KN_PER_M2("kN/m²", 1, -2, -3),
  KN_PER_M3("kN/m³", 1, -3, -6),
  MPA("N/mm²", 1, -2, 0),
  /** For the constant of an empirical formula such as 0.7 √fck. */
  ROOT_MPA("√(N/mm²)", 0.5, -1, 0),
  PER_MPA("mm²/N", -1, 2, 0);

  private final String symbol;
  private final double force;
  private final double length;
  private final int scale;

  Unit(String symbol, double force, double length, int scale) {
    this.symbol = symbol;
    this.force = force;
    this.length = length;
    this.scale = scale;
  }

  public String symbol() {
    return symbol;
  }

  public Dimension dimension() {
    return new Dimension(force, length);
  }

  /** The power of ten that turns this unit into N and mm. */
  public int scale() {
    return scale;
  }

  public double toBase(double number) {
    return Digits.shift(number, scale);
  }

  public double fromBase(double base) {
    return Digits.shift(base, -scale);
  }
}
