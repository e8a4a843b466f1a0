package org.beamsheet.report.pdf;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.beamsheet.report.view.LookException;
import org.beamsheet.report.view.Templates;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xhtmlrenderer.pdf.ITextRenderer;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads what a template wrote, and readies its text for Flying Saucer. */
final class Xhtml {
  /** A word that may be wider than its column; the style sheet lets it be cut. */
  private static final int LONG_WORD = 25;

  private static final String MESSAGE_LOCALE = "http://apache.org/xml/properties/locale";

  private final Templates templates;
  private final String template;
  private final Map<String, ?> model;
  private final String text;

  private Xhtml(Templates templates, String template, Map<String, ?> model, String text) {
    this.templates = templates;
    this.template = template;
    this.model = model;
    this.text = text;
  }

  static Xhtml of(Templates templates, String template, Map<String, ?> model) throws IOException {
    StringWriter page = new StringWriter();
    templates.write(template, model, page);
    return new Xhtml(templates, template, model, page.toString());
  }

  byte[] bytes() {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  void layOut(ITextRenderer renderer) throws IOException {
    Document document = document();
    try {
      renderer.setDocument(document);
      wrapLooseText(document.getElementsByTagName("body").item(0));
      renderer.layout();
    } catch (LookException e) {
      throw e;
    } catch (RuntimeException e) {
      throw templates.fault(
          origin(1, 1) + ": the page that starts here cannot be laid out (" + e + ")", e);
    }
  }

  private Document document() throws IOException {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
      // This also forbids external entities and DTDs.
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "");
      factory.setAttribute(MESSAGE_LOCALE, Locale.ROOT);
      // Every node is visited, so none is worth putting off.
      factory.setFeature("http://apache.org/xml/features/dom/defer-node-expansion", false);
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler());
      Document document = builder.parse(new InputSource(new StringReader(text)));
      if (document.getElementsByTagName("body").item(0) == null) {
        throw templates.fault(origin(1, 1) + ": the page has no <body>");
      }
      return document;
    } catch (SAXParseException e) {
      throw malformed(e);
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("Cannot read XHTML", e);
    }
  }

  private RuntimeException malformed(SAXParseException e) throws IOException {
    String place = origin(e.getLineNumber(), e.getColumnNumber());
    String why = String.valueOf(e.getMessage());
    if (why.contains("accessExternalDTD")) {
      return templates.fault(
          place + ": nothing outside the templates is read; write <!DOCTYPE html> or leave it out");
    }
    String message = place + ": the markup is not well-formed XHTML. " + why;
    Tag open = why.contains("end-tag") ? innermostOpenTag() : null;
    return templates.fault(
        open == null
            ? message
            : origin(open.line(), open.column())
                + ": this <"
                + open.name()
                + "> is still open at the fault below\n"
                + message);
  }

  private record Tag(String name, int line, int column) {}

  /** The parser stops at an end tag, but the slip is more often a start tag far above it. */
  private @Nullable Tag innermostOpenTag() {
    Deque<Tag> open = new ArrayDeque<>();
    try {
      XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
      factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
      XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(text));
      while (reader.hasNext()) {
        reader.next();
        if (reader.isStartElement()) {
          Location at = reader.getLocation();
          open.push(new Tag(reader.getLocalName(), at.getLineNumber(), at.getColumnNumber()));
        } else if (reader.isEndElement()) {
          open.pop();
        }
      }
      return null;
    } catch (XMLStreamException e) {
      return open.peek();
    }
  }

  /** The file and line that wrote the character before a place in the page. */
  private String origin(int line, int column) throws IOException {
    int start = 0;
    for (int i = 1; i < line; i++) {
      start = text.indexOf('\n', start) + 1;
    }
    return templates.origin(
        template, model, Math.min(start + Math.max(column - 2, 0), text.length() - 1));
  }

  /**
   * Flying Saucer paints an element's own text before its children. With each run in a span, text
   * is painted in reading order, and so is searched and copied in that order.
   */
  private static void wrapLooseText(Node parent) {
    boolean mixed = parent.getChildNodes().getLength() > 1;
    Node next = parent.getFirstChild();
    while (next != null) {
      Node child = next;
      next = child.getNextSibling();
      if (child.getNodeType() != Node.TEXT_NODE) {
        wrapLooseText(child);
      } else if (hasLongWord(child.getNodeValue())) {
        wrap(child).setAttribute("class", "long-word");
      } else if (mixed && !child.getNodeValue().isBlank()) {
        wrap(child);
      }
    }
  }

  private static boolean hasLongWord(String text) {
    int run = 0;
    for (int i = 0; i < text.length() && run < LONG_WORD; i++) {
      run = text.charAt(i) > ' ' ? run + 1 : 0;
    }
    return run == LONG_WORD;
  }

  private static Element wrap(Node text) {
    Node parent = text.getParentNode();
    Element span = text.getOwnerDocument().createElementNS(parent.getNamespaceURI(), "span");
    span.appendChild(parent.replaceChild(span, text));
    return span;
  }
}
