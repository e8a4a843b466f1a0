package org.beamsheet.input.files;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.beamsheet.input.value.BadValue;
import org.beamsheet.model.SourceFile;
import org.beamsheet.model.Submission;

/** Makes sure that a file is a picture which both the PDF and a browser can show. */
public final class LogoReader {
  private static final int MOST_PIXELS_A_SIDE = 3000;
  private static final List<String> FORMATS = List.of("png", "jpeg");

  private LogoReader() {}

  public static Submission.Logo of(SourceFile file) {
    try (ImageInputStream in =
        new MemoryCacheImageInputStream(new ByteArrayInputStream(file.bytes()))) {
      for (String format : FORMATS) {
        ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
        try {
          if (reader.getOriginatingProvider().canDecodeInput(in)) {
            reader.setInput(in);
            check(reader);
            return new Submission.Logo("image/" + format, file);
          }
        } finally {
          reader.dispose();
        }
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new BadValue("the picture is damaged; save it again as PNG or JPEG");
    }
    throw new BadValue("this is not a PNG or JPEG picture; save it as one");
  }

  private static void check(ImageReader reader) throws IOException {
    if (Math.max(reader.getWidth(0), reader.getHeight(0)) > MOST_PIXELS_A_SIDE) {
      throw new BadValue(
          "the picture is too large; make it at most " + MOST_PIXELS_A_SIDE + " pixels each way");
    }
    BufferedImage picture = reader.read(0);
    if (picture.getColorModel().getColorSpace().getType() == ColorSpace.TYPE_CMYK) {
      throw new BadValue("the picture has CMYK colours; save it as RGB");
    }
  }
}
