package org.beamsheet.report.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.beamsheet.design.result.AidBook;
import org.beamsheet.design.result.ProjectDesign;
import org.beamsheet.model.Project;
import org.beamsheet.report.Format;
import org.beamsheet.report.Look;
import org.beamsheet.report.Progress;
import org.beamsheet.report.archive.Version;
import org.beamsheet.report.dxf.DxfReport;
import org.beamsheet.report.html.HtmlReport;
import org.beamsheet.report.json.JsonReport;
import org.beamsheet.report.pdf.DrawingsPdf;
import org.beamsheet.report.pdf.PdfReport;
import org.beamsheet.report.quiz.MoodleXml;
import org.beamsheet.report.table.CsvReport;
import org.beamsheet.report.table.XlsxReport;
import org.beamsheet.report.view.Feedback;

/** The way in to every output format. */
public final class Reports {
  private Reports() {}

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
      case DRAWINGS -> {
        return DrawingsPdf.write(design, Version.CURRENT, out);
      }
      case MOODLE -> {
        return MoodleXml.write(design, out);
      }
      case HTML -> HtmlReport.write(design, look, out);
      case JSON -> JsonReport.write(design, out);
      case CSV -> CsvReport.write(design, out);
      case XLSX -> XlsxReport.write(design, out);
      case DXF -> DxfReport.write(design, out);
    }
    return List.of();
  }

  /** Writes students' feedback as a PDF, in the same way. */
  public static List<String> writePdf(List<Feedback> pages, Project project, OutputStream out)
      throws IOException {
    return PdfReport.write(pages, project, out);
  }

  /** Writes one student's as HTML. */
  public static List<String> writeHtml(Feedback page, Project project, OutputStream out)
      throws IOException {
    HtmlReport.write(page, project, out);
    return List.of();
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
