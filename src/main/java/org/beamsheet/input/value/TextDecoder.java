package org.beamsheet.input.value;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.beamsheet.model.SourceFile;

/**
 * Decodes text as editors and spreadsheets save it: UTF-8, UTF-16 or UTF-32, with or without a
 * byte-order mark, or else Windows-1252.
 */
public final class TextDecoder {
  static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
  private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
  private static final char BYTE_ORDER_MARK = '\uFEFF';
  private static final int SAMPLE = 4096;

  /** Another script's code page, or UTF-8 with a damaged byte, as Windows-1252 shows it. */
  private static final Pattern GARBLED =
      Pattern.compile("[^\\x00-\\x7F\\u00A0]{4}|[ÂÃâ][^\\x00-\\x7F]");

  private TextDecoder() {}

  /** The text up to the first character that is damaged or not in a known encoding, if any is. */
  public static Optional<String> beforeDamage(byte[] bytes) {
    String text = decode(bytes);
    int lost = text.indexOf('\uFFFD');
    if (lost < 0 && charset(bytes).equals(WINDOWS)) {
      lost = GARBLED.matcher(text).results().mapToInt(run -> run.start()).findFirst().orElse(-1);
    }
    return lost < 0 ? Optional.empty() : Optional.of(text.substring(0, lost));
  }

  /** The text without its mark. A byte that the encoding lacks becomes U+FFFD. */
  public static String decode(byte[] bytes) {
    Charset charset = charset(bytes);
    int start = markLength(bytes, charset);
    return new String(bytes, start, bytes.length - start, charset);
  }

  /** The same as a stream, for a file too large to hold twice. */
  public static Reader reader(byte[] bytes) {
    Charset charset = charset(bytes);
    int start = markLength(bytes, charset);
    return new InputStreamReader(
        new ByteArrayInputStream(bytes, start, bytes.length - start), charset);
  }

  /** The same without keeping a copy of the file's bytes. */
  public static Reader reader(SourceFile file) throws IOException {
    byte[] bytes = file.bytes();
    Charset charset = charset(bytes);
    InputStream in = file.open();
    in.skipNBytes(markLength(bytes, charset));
    return new InputStreamReader(in, charset);
  }

  /**
   * The text in the encoding of an earlier file, with its mark; in UTF-8 if that would not read
   * back the same.
   */
  public static byte[] encodeLike(byte[] earlier, String text) {
    Charset charset = charset(earlier);
    byte[] bytes =
        ((markLength(earlier, charset) > 0 ? String.valueOf(BYTE_ORDER_MARK) : "") + text)
            .getBytes(charset);
    return decode(bytes).equals(text) && beforeDamage(bytes).isEmpty()
        ? bytes
        : text.getBytes(StandardCharsets.UTF_8);
  }

  public static Charset charset(byte[] bytes) {
    for (Charset marked :
        List.of(
            StandardCharsets.UTF_8,
            UTF_32LE,
            UTF_32BE,
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE)) {
      if (markLength(bytes, marked) > 0) {
        return marked;
      }
    }
    // Most of any file that we read is ASCII, whose other byte in UTF-16 is zero.
    int pairs = Math.min(bytes.length, SAMPLE) / 2;
    int[] zeros = new int[2];
    for (int i = 0; i < 2 * pairs; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.max(zeros[0], zeros[1]) > pairs / 4) {
      return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    return isUtf8(bytes) ? StandardCharsets.UTF_8 : WINDOWS;
  }

  private static int markLength(byte[] bytes, Charset charset) {
    if (charset.equals(WINDOWS)) {
      return 0;
    }
    byte[] mark = String.valueOf(BYTE_ORDER_MARK).getBytes(charset);
    return bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)
        ? mark.length
        : 0;
  }

  private static boolean isUtf8(byte[] bytes) {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(SAMPLE);
    CoderResult result;
    do {
      result = decoder.decode(in, out.clear(), true);
    } while (result.isOverflow());
    return !result.isError();
  }
}
