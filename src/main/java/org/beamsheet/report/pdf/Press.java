package org.beamsheet.report.pdf;

import static java.util.Objects.requireNonNull;

import com.lowagie.text.Document;
import com.lowagie.text.PageSize;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfEncryption;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.Shape;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import org.beamsheet.report.archive.Archive;
import org.xhtmlrenderer.css.style.CalculatedStyle;
import org.xhtmlrenderer.layout.Layer;
import org.xhtmlrenderer.pdf.ITextFontContext;
import org.xhtmlrenderer.pdf.ITextRenderer;
import org.xhtmlrenderer.render.BlockBox;
import org.xhtmlrenderer.render.PageBox;
import org.xhtmlrenderer.render.RenderingContext;

/** Paints documents that have been laid out, one after another, into one PDF. */
final class Press {
  /** Deflate's default takes three times as long, for pages a sixth smaller. */
  private static final int COMPRESSION = 2;

  private final Document document = new Document(PageSize.A4, 0, 0, 0, 0);
  private final PdfWriter writer;
  private final Device device;

  Press(OutputStream out, Device device, Foot foot) {
    this.device = device;
    writer = PdfWriter.getInstance(document, out);
    writer.setPageEvent(foot);
    // OpenPDF writes a plain cross-reference table in the digits of the default locale, which
    // ruins the file where that is Marathi or Bengali. The compressed table is binary.
    writer.setFullCompression();
    writer.setCompressionLevel(COMPRESSION);
    writer.setCloseStream(false);
    device.setWriter(writer);
  }

  PdfWriter writer() {
    return writer;
  }

  void print(ITextRenderer laidOut) {
    BlockBox root = requireNonNull(laidOut.getRootBox());
    Layer layer = requireNonNull(root.getLayer());
    RenderingContext context =
        laidOut
            .getSharedContext()
            .newRenderingContextInstance(device, new ITextFontContext(), layer, 0);
    device.setSharedContext(laidOut.getSharedContext());
    device.setRoot(root);
    device.setStartPageNo(document.isOpen() ? writer.getPageNumber() : 0);
    layer.assignPagePaintingPositions(context, Layer.PagedMode.PAGED_MODE_PRINT);
    List<PageBox> pages = layer.getPages();
    context.setPageCount(pages.size());
    for (int i = 0; i < pages.size(); i++) {
      PageBox page = pages.get(i);
      float height = page.getHeight(context) / PageEngine.DOTS_PER_POINT;
      document.setPageSize(
          new Rectangle(0, 0, page.getWidth(context) / PageEngine.DOTS_PER_POINT, height));
      if (document.isOpen()) {
        document.newPage();
      } else {
        open(laidOut);
      }
      device.initializePage(writer.getDirectContent(), height);
      context.setPage(i, page);
      paint(context, layer, page);
      device.finishPage();
    }
  }

  private void open(ITextRenderer first) {
    document.open();
    device.start(requireNonNull(first.getDocument()));
    String title = device.getMetadataByName("title");
    if (title != null) {
      document.addTitle(title);
    }
  }

  @SuppressWarnings(
      "NullAway") // The engine gives and takes null for "no clip", but does not say so.
  private void paint(RenderingContext context, Layer layer, PageBox page) {
    Layer.PagedMode mode = Layer.PagedMode.PAGED_MODE_PRINT;
    page.paintBackground(context, 0, mode);
    page.paintMarginAreas(context, 0, mode);
    page.paintBorder(context, 0, mode);
    Shape whole = device.getClip();
    device.clip(page.getPrintClippingBounds(context));
    int left = page.getMarginBorderPadding(context, CalculatedStyle.Edge.LEFT);
    int top =
        page.getMarginBorderPadding(context, CalculatedStyle.Edge.TOP) - page.getPaintingTop();
    device.translate(left, top);
    device.paintBetween(
        page.getPaintingTop(), page.getPaintingBottom(), () -> layer.paint(context));
    device.translate(-left, -top);
    device.setClip(whole);
  }

  /** A page of this size in points, for a document that has no layout. */
  PdfContentByte blankPage(double width, double height, String title) {
    document.setPageSize(new Rectangle(0, 0, (float) width, (float) height));
    if (document.isOpen()) {
      document.newPage();
    } else {
      document.open();
      document.addTitle(title);
    }
    return writer.getDirectContent();
  }

  /** The clock and the random file id are left out, so the same input gives the same bytes. */
  void close(Archive archive, long fingerprint) throws IOException {
    archive.addTo(writer);
    byte[] id =
        ByteBuffer.allocate(16).putLong(writer.getPageNumber()).putLong(fingerprint).array();
    writer.getInfo().put(PdfName.FILEID, PdfEncryption.createInfoId(id, id));
    document.close();
  }
}
