package org.beamsheet.report.pdf;

import java.io.IOException;
import java.util.Map;
import java.util.function.Function;
import java.util.zip.CRC32;
import org.beamsheet.report.view.Medium;
import org.beamsheet.report.view.Templates;
import org.xhtmlrenderer.pdf.ITextRenderer;

/** Lays out one document at a time. Several work at once, each on its own thread. */
final class Compositor {
  private final Templates templates;
  private final Insets insets;
  private final ITextRenderer renderer;
  private long checksum;

  /** A template and, given the means to set formulas and drawings, its model. */
  record Copy(String template, Function<Medium, Map<String, ?>> model) {}

  Compositor(Templates templates, Insets insets, ITextRenderer renderer) {
    this.templates = templates;
    this.insets = insets;
    this.renderer = renderer;
  }

  /** The pages stay good until the next document is laid out. */
  Compositor layOut(Copy copy) throws IOException {
    insets.clear();
    Xhtml page = Xhtml.of(templates, copy.template(), copy.model().apply(insets));
    CRC32 crc = new CRC32();
    crc.update(page.bytes());
    checksum = crc.getValue();
    page.layOut(renderer);
    return this;
  }

  ITextRenderer pages() {
    return renderer;
  }

  /** Of the markup that was laid out. */
  long checksum() {
    return checksum;
  }
}
