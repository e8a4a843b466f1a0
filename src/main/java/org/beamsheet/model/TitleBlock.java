package org.beamsheet.model;

/** What is printed at the head of every page. Anything not given is empty. */
public record TitleBlock(
    String title,
    String number,
    String client,
    String location,
    Signatory engineer,
    Signatory checker,
    String revision,
    String date,
    String drawing) {
  public static final TitleBlock BLANK =
      new TitleBlock("", "", "", "", Signatory.BLANK, Signatory.BLANK, "", "", "");

  /** Someone who signs the sheets. */
  public record Signatory(String name, String registration) {
    public static final Signatory BLANK = new Signatory("", "");
  }
}
