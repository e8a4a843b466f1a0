package org.beamsheet.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.beamsheet.design.result.AidBook;
import org.beamsheet.design.result.ProjectDesign;
import org.beamsheet.report.archive.Version;
import org.beamsheet.report.dxf.DxfReport;
import org.beamsheet.report.pdf.PdfReport;
import org.beamsheet.report.table.CsvReport;
import org.beamsheet.report.table.XlsxReport;
import org.beamsheet.report.view.Templates;

/** The way in to every output format. */
public final class Reports {
  private Reports() {}

  /** Parses the templates that every sheet uses, ahead of need. */
  public static void prepare() {
    Templates.BUILT_IN.parse(
        List.of("parts.ftl", "rows.ftl", "pdf.ftl", "cover.ftl", "basis.ftl", "schedules.ftl"));
  }

  /**
   * Writes a design and leaves the stream open.
   *
   * @return warnings about the output itself, such as characters that no font has
   */
  public static List<String> write(ProjectDesign design, Format format, Look look, OutputStream out)
      throws IOException {
    return write(design, format, look, out, Progress.NONE);
  }

  /** The same, telling how far a PDF has got. */
  public static List<String> write(
      ProjectDesign design, Format format, Look look, OutputStream out, Progress progress)
      throws IOException {
    switch (format) {
      case PDF -> {
        return PdfReport.write(design, look, Version.CURRENT, out, progress);
      }
      case HTML -> HtmlReport.write(design, look, out);
      case JSON -> JsonReport.write(design, out);
      case CSV -> CsvReport.write(design, out);
      case XLSX -> XlsxReport.write(design, out);
      case DXF -> DxfReport.write(design, out);
    }
    return List.of();
  }

  /** The JSON without the facts, steps and decisions that lead to the results. */
  public static byte[] results(ProjectDesign design) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    JsonReport.write(design, false, out);
    return out.toByteArray();
  }

  /** Writes the design aids as a PDF or HTML, in the same way. */
  public static List<String> write(AidBook book, Format format, OutputStream out)
      throws IOException {
    switch (format) {
      case PDF -> {
        return PdfReport.write(book, out);
      }
      case HTML -> HtmlReport.write(book, out);
      default -> throw new IllegalArgumentException("The design aids are written as PDF or HTML");
    }
    return List.of();
  }
}
