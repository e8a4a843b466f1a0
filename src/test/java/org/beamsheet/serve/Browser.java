package org.beamsheet.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;

/** The installed Chromium, without a window. Given both programs, Selenium downloads nothing. */
final class Browser implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("patience", 60));
  private static final Duration PAUSE = Duration.ofMillis(40);

  /** It warns of a missing DevTools version, which nothing here uses. */
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  final ChromeDriver driver;

  Browser(Path downloads) {
    SELENIUM.setLevel(Level.SEVERE);
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(System.getProperty("chromium", "/usr/bin/chromium"))
            .addArguments(
                "--headless",
                "--no-sandbox",
                "--disable-dev-shm-usage",
                "--window-size=1400,1000",
                "--disable-background-networking",
                "--disable-component-update",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1")
            .setExperimentalOption(
                "prefs", Map.of("download.default_directory", downloads.toString()));
    File program = new File(System.getProperty("chromedriver", "/usr/bin/chromedriver"));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(program).build(), options);
  }

  void open(URI page) {
    driver.get(page.toString());
    eventually(() -> assertThat(text("#beams .verdict")).isNotEmpty());
  }

  /** The strips out of view are drawn after those in it. */
  void awaitWholeSheet() {
    eventually(
        () ->
            assertThat(
                    evaluate("sheet.querySelectorAll('.live-strip:is(.waiting, :empty)').length"))
                .isEqualTo(0L));
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  /** The form's field for a dotted path in the project. */
  WebElement field(String path) {
    return find("[id='field-" + path + "']");
  }

  /** The text that can be seen. */
  String text(String selector) {
    return find(selector).getText();
  }

  String focused() {
    return driver.switchTo().activeElement().getDomAttribute("id");
  }

  void retype(WebElement field, String text) {
    field.sendKeys(Keys.chord(Keys.CONTROL, "a"), text.isEmpty() ? Keys.DELETE : text);
  }

  void press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  void pressWith(Keys modifier, CharSequence key) {
    new Actions(driver).keyDown(modifier).sendKeys(key).keyUp(modifier).perform();
  }

  /** Evaluates an expression in which {@code sheet} is the sheet's document. */
  Object evaluate(String expression) {
    return driver.executeScript(
        "const sheet = document.getElementById('sheet').contentDocument; return " + expression);
  }

  /** The text of part of the sheet, with plain spaces. */
  String onSheet(String selector) {
    return evaluate("sheet.querySelector(\"" + selector + "\").textContent.replace(/\\s/g, ' ')")
        .toString();
  }

  void inSheet(Runnable action) {
    driver.switchTo().frame("sheet");
    try {
      action.run();
    } finally {
      driver.switchTo().defaultContent();
    }
  }

  /** Tries an assertion until it holds, since the page answers in its own time. */
  static void eventually(Runnable assertion) {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (true) {
      try {
        assertion.run();
        return;
      } catch (AssertionError | WebDriverException notYet) {
        if (Instant.now().isAfter(deadline)) {
          throw notYet;
        }
        LockSupport.parkNanos(PAUSE.toNanos());
      }
    }
  }

  @Override
  public void close() {
    driver.quit();
  }
}
