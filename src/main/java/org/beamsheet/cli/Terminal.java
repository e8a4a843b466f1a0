package org.beamsheet.cli;

import java.io.Console;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;

/** Standard output or error. Symbols that a console's code page lacks are spelt out. */
final class Terminal {
  private static final Map<String, String> SPELLINGS =
      Map.of(
          "≤", "<=", "≥", ">=", "−", "-", "×", "x", "²", "2", "³", "3", "′", "'", "·", ".", "√",
          "sqrt", "–", "-");

  private final OutputStream bytes;
  private final CharsetEncoder encoder;
  private final PrintWriter writer;
  private final boolean console;

  Terminal(OutputStream bytes, Charset charset) {
    this(bytes, charset, false);
  }

  Terminal(OutputStream bytes, Charset charset, boolean console) {
    this.console = console;
    this.bytes = bytes;
    this.encoder = charset.newEncoder();
    this.writer = new PrintWriter(new OutputStreamWriter(bytes, charset), true);
  }

  /** A console keeps its own encoding, which the JVM names; files and pipes get UTF-8. */
  static Terminal of(OutputStream bytes, String stream) {
    String console = System.getProperty("sun." + stream + ".encoding");
    // From Java 19 the property has another name, and is set for files and pipes too.
    if (console == null && Runtime.version().feature() >= 19 && hasConsole()) {
      console = System.getProperty(stream + ".encoding");
    }
    return console == null
        ? new Terminal(bytes, StandardCharsets.UTF_8)
        : new Terminal(bytes, codePage(console), true);
  }

  /** Windows names code pages that Java lacks, such as cp0 under {@code >nul}. All show ASCII. */
  static Charset codePage(String name) {
    try {
      Charset charset = Charset.forName(name.equalsIgnoreCase("cp65001") ? "UTF-8" : name);
      return charset.canEncode() ? charset : StandardCharsets.US_ASCII;
    } catch (IllegalArgumentException unknown) {
      return StandardCharsets.US_ASCII;
    }
  }

  /** Java 22 to 24 give a console even to a pipe, and have a new method to tell them apart. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null && (boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  boolean isConsole() {
    return console;
  }

  OutputStream bytes() {
    return bytes;
  }

  PrintWriter writer() {
    return writer;
  }

  /** Whether any text has failed to arrive, which a {@link PrintWriter} keeps to itself. */
  boolean hasLostText() {
    return writer.checkError();
  }

  void print(String line) {
    writer.println(legible(line));
  }

  /** The text as it will be printed. Beams are designed in parallel, and an encoder has state. */
  synchronized String legible(String text) {
    StringBuilder legible = new StringBuilder();
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      if (c >= ' ' && c <= '~') {
        legible.append((char) c);
      } else {
        legible.append(legible(c));
      }
    }
    return legible.toString();
  }

  private String legible(int codePoint) {
    String character = Character.toString(codePoint);
    if (Character.isISOControl(codePoint)) {
      return " ";
    } else if (encoder.canEncode(character)) {
      return character;
    }
    String name = String.valueOf(Character.getName(codePoint));
    return name.startsWith("GREEK")
        ? name.substring(name.lastIndexOf(' ') + 1).toLowerCase(Locale.ROOT)
        : SPELLINGS.getOrDefault(character, character);
  }
}
