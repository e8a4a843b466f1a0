package org.beamsheet.verify;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.util.Date;
import java.util.List;
import java.util.function.Consumer;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.PDSignature;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.SignatureOptions;
import org.apache.pdfbox.pdmodel.interactive.form.PDSignatureField;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.cms.CMSProcessableByteArray;
import org.bouncycastle.cms.CMSSignedDataGenerator;
import org.bouncycastle.cms.jcajce.JcaSignerInfoGeneratorBuilder;
import org.bouncycastle.operator.ContentSigner;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.bouncycastle.operator.jcajce.JcaDigestCalculatorProviderBuilder;

/** Signs as a signing tool does, with a key that is made for the purpose and then forgotten. */
final class Signer {
  private final ContentSigner pen;
  private final X509CertificateHolder certificate;
  private final boolean plain;

  /** A plain signature has no signed attributes, as those of some Windows programs have none. */
  Signer(String algorithm, boolean plain) throws Exception {
    this.plain = plain;
    KeyPair key =
        KeyPairGenerator.getInstance(algorithm.endsWith("RSA") ? "RSA" : "EC").generateKeyPair();
    pen = new JcaContentSignerBuilder(algorithm).build(key.getPrivate());
    X500Name name = new X500Name("CN=Proof Checker");
    certificate =
        new JcaX509v3CertificateBuilder(
                name,
                BigInteger.ONE,
                new Date(0),
                new Date(4_000_000_000_000L),
                name,
                key.getPublic())
            .build(pen);
  }

  /** The page is counted from 1. The field may be changed before it is signed. */
  byte[] sign(byte[] pdf, int page, PDRectangle box, Consumer<COSDictionary> change)
      throws Exception {
    try (PDDocument document = Loader.loadPDF(pdf);
        SignatureOptions options = new SignatureOptions()) {
      PDSignature signature = new PDSignature();
      signature.setFilter(PDSignature.FILTER_ADOBE_PPKLITE);
      signature.setSubFilter(PDSignature.SUBFILTER_ADBE_PKCS7_DETACHED);
      options.setPage(page - 1);
      document.addSignature(signature, options);
      List<PDSignatureField> fields = document.getSignatureFields();
      COSDictionary field = fields.get(fields.size() - 1).getCOSObject();
      field.setItem(COSName.RECT, box.getCOSArray());
      field.setItem(COSName.AP, whiteAppearance(document));
      change.accept(field);
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      var signing = document.saveIncrementalForExternalSigning(out);
      signing.setSignature(over(signing.getContent().readAllBytes()));
      return out.toByteArray();
    }
  }

  static COSDictionary whiteAppearance(PDDocument document) throws IOException {
    COSStream paint = Tampering.stream(document, "1 g 0 0 1 1 re f");
    paint.setName(COSName.SUBTYPE, "Form");
    paint.setItem(COSName.BBOX, new PDRectangle(1, 1));
    return Tampering.dictionary("N", paint);
  }

  byte[] over(byte[] content) throws Exception {
    CMSSignedDataGenerator cms = new CMSSignedDataGenerator();
    cms.addSignerInfoGenerator(
        new JcaSignerInfoGeneratorBuilder(new JcaDigestCalculatorProviderBuilder().build())
            .setDirectSignature(plain)
            .build(pen, certificate));
    cms.addCertificate(certificate);
    return cms.generate(new CMSProcessableByteArray(content)).getEncoded();
  }
}
