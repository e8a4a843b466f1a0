package org.beamsheet;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.beamsheet.design.aids.AidPages;
import org.beamsheet.design.result.AidBook;
import org.beamsheet.files.Draft;
import org.beamsheet.input.beam.Grades;
import org.beamsheet.report.Format;
import org.beamsheet.report.output.Reports;

/** The tables and charts of SP 16 for one pair of grades, ready to inspect or write. */
public final class DesignAids {
  private final AidBook book;

  private DesignAids(AidBook book) {
    this.book = book;
  }

  /**
   * Takes grades as a project file has them, such as M25 and Fe500.
   *
   * @throws InputException if either is not a grade
   */
  public static DesignAids of(String concrete, String steel) {
    return new DesignAids(AidPages.of(Grades.read(concrete, steel)));
  }

  public AidBook result() {
    return book;
  }

  /** Writes a PDF or HTML, leaves the stream open and returns any warnings. */
  public List<String> write(OutputStream out, Format format) throws IOException {
    return Reports.write(book, format, out);
  }

  /**
   * Writes a file such as {@code aids-M25-Fe500.pdf} for each of PDF and HTML that is asked for.
   *
   * @throws OutputException if a file cannot be written
   */
  public Calculations.Written write(Path directory, Set<Format> formats) {
    String stem = "aids-" + book.concrete() + "-" + book.steel();
    return Calculations.Written.of(
        Draft.inFormats(directory, stem, formats, format -> out -> write(out, format)), List.of());
  }
}
