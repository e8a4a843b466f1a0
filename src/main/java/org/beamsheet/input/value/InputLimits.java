package org.beamsheet.input.value;

import java.util.Locale;

/** The most that a project may hold. Each is far above a real job, and all fit a 512 MB heap. */
public final class InputLimits {
  public static final int MEGABYTE = 1 << 20;
  public static final int PROJECT_MEGABYTES = 20;
  public static final int SCHEDULE_MEGABYTES = 20;
  public static final int FONT_MEGABYTES = 30;
  public static final int LOGO_MEGABYTES = 10;

  /** Of all the files that a project names, together. */
  public static final int NAMED_MEGABYTES = 150;

  public static final int BEAMS = 20_000;
  public static final int SPANS = 50;

  /** Of one floor: its grid lines in one direction, and each of its beams, walls and slabs. */
  public static final int GRID_LINES = 100;

  public static final int PLAN_PARTS = 1000;

  /** Of one floor: the different places, along x or y, at which something starts or stops. */
  public static final int PLAN_PLACES = 400;

  public static final int FLOORS = 200;

  public static final int LOADS = 1000;
  public static final int NESTING = 20;

  /** Values, lists and maps, with each alias and each default counted wherever it is used. */
  public static final int VALUES = 2_000_000;

  /** Of a title, a note or a comment. */
  public static final int TEXT_LENGTH = 100_000;

  /** Of a number, a name or a set of bars. */
  public static final int VALUE_LENGTH = 1000;

  public static final int ERRORS = 1000;

  private InputLimits() {}

  public static String show(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }
}
