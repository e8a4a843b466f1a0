package org.beamsheet.verify;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.beamsheet.report.archive.SheetException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncryptedTest {
  @ParameterizedTest
  @CsvSource({
    "40, false, ''",
    "128, false, word",
    "128, true, ''",
    "256, true, ''",
    "256, true, word"
  })
  void everyCipherIsCalledEncrypted(int bits, boolean aes, String password) throws IOException {
    for (CompressParameters packing :
        new CompressParameters[] {
          CompressParameters.NO_COMPRESSION, CompressParameters.DEFAULT_COMPRESSION
        }) {
      StandardProtectionPolicy policy =
          new StandardProtectionPolicy("owner", password, new AccessPermission());
      policy.setEncryptionKeyLength(bits);
      policy.setPreferAES(aes);
      ByteArrayOutputStream pdf = new ByteArrayOutputStream();
      try (PDDocument document = new PDDocument()) {
        document.addPage(new PDPage());
        document.protect(policy);
        document.save(pdf, packing);
      }
      assertThatThrownBy(() -> PdfFile.of(pdf.toByteArray()))
          .isInstanceOf(SheetException.class)
          .hasMessageStartingWith("the PDF is encrypted");
    }
  }
}
