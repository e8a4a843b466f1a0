package org.beamsheet.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.beamsheet.Beamsheet;
import org.beamsheet.Calculations;
import org.beamsheet.report.Format;
import org.beamsheet.report.Look;
import org.beamsheet.report.Style;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/**
 * The boxes of the HTML worksheet in a real browser. By hand, Mu = 48 × 5²/8 = 150 kNm, for which
 * IS 456 G-1.1(b) gives 958 mm².
 */
class WorksheetIT {
  private static final String PROJECT =
      """
      defaults: {concrete: M20, steel: Fe415}
      beams:
        - id: S
          section: {width: 300, depth: 550, effective_depth: 500}
          effective_span: 5
          self_weight: false
          loads: [{factored: 48}]
        - id: G
          section: {width: 250, depth: 500}
          actions: {moment: 100, shear: 90}
          bars: {bottom: 3-20, top: 2-12, stirrups: 2L-8@150}
      """;

  @TempDir static Path folder;
  private static Browser browser;
  private static Path worksheet;
  private static Path questions;

  @BeforeAll
  static void start() throws IOException {
    Calculations design =
        Beamsheet.read(Files.writeString(folder.resolve("test.yaml"), PROJECT)).design();
    worksheet = design.write(folder, Set.of(Format.HTML), Look.of(Style.WORKSHEET)).files().get(0);
    questions = design.write(folder, Set.of(Format.HTML), Look.of(Style.QUESTIONS)).files().get(0);
    browser = new Browser(folder);
  }

  @AfterAll
  static void close() {
    browser.close();
  }

  @BeforeEach
  void open() {
    browser.driver.get(worksheet.toUri().toString());
  }

  /** Types an answer, leaves the box and reads what is said of it. */
  private static String answer(int problem, String title, String typed) {
    String box = "input[id^='typed-" + problem + "-'][aria-label*='. " + title + "']";
    browser.retype(browser.find(box), typed);
    assertThat(browser.text(box + " + small")).as("while it is being typed").isEmpty();
    browser.press(Keys.TAB);
    return browser.text(box + " + small");
  }

  @Test
  void anAnswerIsCheckedWhenItsBoxIsLeft() {
    assertThat(answer(1, "Maximum factored moment", "150")).isEqualTo("Right");
    assertThat(answer(1, "Maximum factored moment", "120")).isEqualTo("Not right yet");
    assertThat(answer(1, "Maximum factored moment", "")).isEmpty();
    assertThat(answer(1, "Tension steel required", " 960 mm2")).isEqualTo("Right");
    assertThat(answer(1, "Tension steel required", "960 kN")).isEqualTo("Not right yet");
    assertThat(answer(1, "Compression steel", "0")).isEqualTo("Right");
    assertThat(browser.find("#closed-key").getDomAttribute("open")).isNull();
  }

  /** A browser passes anything if it cannot read a pattern. */
  @Test
  void noPatternTakesNonsense() {
    String script =
        "return [...document.querySelectorAll('input[pattern]')].map(box => { box.value = '?'; return box.validity.valid; })";
    assertThat((List<?>) browser.driver.executeScript(script))
        .hasSizeGreaterThan(20)
        .allMatch(Boolean.FALSE::equals);
  }

  /** Five bars of 25 mm are 2454 mm², and three of 20 mm are 942. */
  @Test
  void aStudentsOwnChoiceIsNeverCalledWrong() {
    assertThat(answer(1, "Choose the main bars", "5-25")).isEqualTo("Compare it with the key.");
    assertThat(answer(1, "Area of the tension bars", "2454")).startsWith("Not marked");
    assertThat(answer(1, "Moment of resistance", "207")).startsWith("Not marked");
    assertThat(answer(2, "Area of the tension bars", "942")).isEqualTo("Right");
    assertThat(answer(2, "Area of the tension bars", "982")).isEqualTo("Not right yet");
    assertThat(answer(2, "Does the beam pass", "yes")).isEqualTo("Right");
  }

  @Test
  void itWorksUnderTheContentSecurityPolicyOfServe() throws IOException {
    byte[] page = Files.readAllBytes(worksheet);
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          Guard.HEADERS.forEach(exchange.getResponseHeaders()::set);
          exchange.getResponseHeaders().set("Content-Type", "text/html");
          exchange.sendResponseHeaders(200, page.length);
          exchange.getResponseBody().write(page);
          exchange.close();
        });
    server.start();
    try {
      browser.driver.get("http://127.0.0.1:" + server.getAddress().getPort() + "/");
      assertThat(answer(1, "Maximum factored moment", "150")).isEqualTo("Right");
      assertThat(answer(1, "Maximum factored moment", "15")).isEqualTo("Not right yet");
      assertThat(browser.driver.executeScript("return document.scripts.length")).isEqualTo(0L);
    } finally {
      server.stop(0);
    }
  }

  @Test
  void theStudentsCopyHasNothingToCheckAgainst() {
    assertThat(questions).content(UTF_8).doesNotContain("<input", "pattern=", "<script", "typed");
  }
}
