package org.beamsheet.drawing;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.beamsheet.model.Submission;
import org.beamsheet.model.TitleBlock;

/** The title block along the foot of a sheet. Every sheet's is equally tall. */
record TitleStrip(TitleBlock block, Submission submission, double width) {
  static final double PADDING = 5;

  /** The side of the square that is left for a logo, at the top left of the strip. */
  static final double LOGO = 44;

  private static final double LARGE = 11;
  private static final int MOST_LINES = 4;
  private static final double[] SHARES = {0.19, 0.21, 0.15, 0.17, 0.17, 0.11};

  /** {@code failing} says that the sheet shows a beam that fails. */
  Drawing of(int sheet, int sheets, boolean failing) {
    return strip(
        "Scales as stated, when printed on A3 at full size",
        "Sheet " + sheet + " of " + sheets,
        failing);
  }

  /** For drawings that are on no sheet. */
  Drawing unbound(boolean failing) {
    return strip("Full size, in mm", "", failing);
  }

  private Drawing strip(String scales, String sheet, boolean failing) {
    List<Double> widths = DoubleStream.of(SHARES).mapToObj(share -> share * width).toList();
    List<Double> room = widths.stream().map(each -> each - 2 * PADDING).toList();
    return Blocks.boxed(
        List.of(
            firm(room.get(0)),
            job(room.get(1)),
            subject(room.get(2), scales, failing),
            roles(room.get(3)),
            revisions(room.get(4)),
            number(room.get(5), sheet)),
        widths,
        PADDING,
        Pen.OUTLINE);
  }

  private Drawing firm(double room) {
    Submission.Firm firm = submission.firm();
    double logo = firm.logo() == null ? 0 : LOGO + PADDING;
    return Blocks.across(
        List.of(
            new Drawing(logo, LOGO, List.of()),
            lines(large(firm.name(), room - logo), field("", firm.address(), room - logo))),
        0);
  }

  private Drawing job(double room) {
    return lines(
        large(block.title(), room),
        field("Client: ", block.client(), room),
        field("Location: ", block.location(), room),
        field("Job number: ", block.number(), room));
  }

  private static Drawing subject(double room, String scales, boolean failing) {
    Drawing warning =
        Blocks.text(
            Lettering.bold("NOT FOR CONSTRUCTION: a beam shown here fails"),
            room,
            Lettering.SIZE,
            Layer.FAILURES);
    return lines(
        large("Beam reinforcement", room),
        field("", scales, room),
        failing ? warning : new Drawing(0, warning.height(), List.of()));
  }

  /** A role that nobody is named for is left blank, to be signed by hand. */
  private Drawing roles(double room) {
    TitleBlock.Signatory proof = submission.proofChecker();
    return Blocks.down(
        List.of(
            role("Designed: ", block.engineer(), room),
            role("Checked: ", block.checker(), room),
            proof.equals(TitleBlock.Signatory.BLANK)
                ? field("", "", room)
                : role("Proof checked: ", proof, room)),
        8);
  }

  private static Drawing role(String role, TitleBlock.Signatory who, double room) {
    String name =
        Stream.of(who.name(), who.registration())
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(", "));
    return field("", role + name, room);
  }

  /** The latest few. */
  private Drawing revisions(double room) {
    List<Submission.Revision> all = submission.revisions();
    Stream<Drawing> latest =
        all.stream()
            .skip(Math.max(0, all.size() - 3))
            .map(
                one ->
                    field(
                        one.mark() + ", ", (one.date() + ": " + one.description()).strip(), room));
    return Blocks.down(Stream.concat(Stream.of(field("", "Revisions", room)), latest).toList(), 1);
  }

  private Drawing number(double room, String sheet) {
    return lines(
        field("", "Drawing", room),
        large(block.drawing(), room),
        field(
            "",
            (block.revision().isEmpty()
                    ? ""
                    : "Revision " + block.revision() + (block.date().isEmpty() ? "" : ", "))
                + block.date(),
            room),
        field("", sheet, room));
  }

  private static Drawing lines(Drawing... lines) {
    return Blocks.down(List.of(lines), 1.5);
  }

  private static Drawing large(String words, double room) {
    return Blocks.text(
        cutShort(
            words.isEmpty() ? Lettering.of("") : Lettering.bold(words),
            room * Lettering.SIZE / LARGE),
        room,
        LARGE,
        Layer.TEXT);
  }

  private static Drawing field(String name, String words, double room) {
    return Blocks.text(cutShort(Lettering.of(words.isEmpty() ? "" : name + words), room), room);
  }

  /** An essay would leave the sheet no room for its beams. */
  private static Lettering cutShort(Lettering text, double room) {
    List<List<Run>> lines = text.wrapped(room).lines();
    return lines.size() <= MOST_LINES
        ? text
        : new Lettering(lines.subList(0, MOST_LINES - 1)).above(Lettering.of("…"));
  }
}
