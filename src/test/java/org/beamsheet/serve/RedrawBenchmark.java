package org.beamsheet.serve;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beamsheet.editor.Starter;
import org.openqa.selenium.Keys;

/**
 * Times the page from a keystroke to the frame that shows the new sheet, and prints Markdown. Each
 * case has a program of its own, started through the launcher. Run it with {@code mvn -q -Predraw}.
 */
public final class RedrawBenchmark {
  private static final Path WORK = Path.of("target", "benchmark", "redraw");
  private static final String LAUNCHER =
      System.getProperty("os.name").startsWith("Windows") ? "beamsheet.cmd" : "beamsheet";
  private static final int EDITS = 15;
  private static final Duration READING = Duration.ofSeconds(3);
  private static final Duration BETWEEN_EDITS = Duration.ofMillis(700);

  /** Notes when the window is redrawn, and when the whole sheet is, in ms after the next key. */
  private static final String START_WATCH =
      """
      const sheet = document.getElementById("sheet").contentDocument;
      const waiting = () => [...sheet.querySelectorAll(".waiting")];
      const inWindow = (strip) => {
        const { top, bottom } = strip.getBoundingClientRect();
        return bottom > 0 && top < sheet.defaultView.innerHeight;
      };
      const frame = () => new Promise(requestAnimationFrame);
      // A message posted in a frame's callback arrives when that frame has been painted.
      const painted = () => new Promise((onmessage) => {
        const { port1, port2 } = new MessageChannel();
        Object.assign(port1, { onmessage });
        port2.postMessage(0);
      });
      window.redrawn = (async () => {
        const key = await new Promise((resolve) => addEventListener("keydown", resolve, { once: true, capture: true }));
        await new Promise((resolve) => new MutationObserver((_, observer) => resolve(observer.disconnect()))
          .observe(sheet, { subtree: true, childList: true }));
        do await frame(); while (waiting().some(inWindow));
        await painted();
        const inView = performance.now() - key.timeStamp;
        do await frame(); while (waiting().length);
        return [inView, performance.now() - key.timeStamp];
      })();
      """;

  private record Times(double window, double whole) {}

  /** The first digit of the field is retyped. A load changes nearly every row of a sheet. */
  private record Case(String about, String project, int beam, String field) {}

  private RedrawBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Files.createDirectories(WORK);
    String school =
        Files.readString(Path.of("projects", "school-floor.yaml")).replace("logo: logo.png", "");
    List<Case> cases =
        List.of(
            new Case("One span", Starter.project(), 0, "loads.1.slab.imposed"),
            new Case("Two spans", Starter.project(), 1, "loads.1.imposed"),
            new Case("Four spans, of 20 beams", school, 0, "loads.1.slab.finishes"),
            new Case("Two ductile spans, of 20 beams", school, 3, "loads.1.slab.finishes"),
            new Case("Three spans to be sized, of 20 beams", school, 10, "loads.0.slab.finishes"),
            new Case("One span, of 500 beams", manyBeams(500), 0, "loads.0.imposed"));
    System.out.println("| Beam | Rows | Window | Slowest | Whole sheet |");
    System.out.println("| --- | --- | --- | --- | --- |");
    for (Case each : cases) {
      run(each);
    }
  }

  private static String manyBeams(int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(
            number ->
                """
                  - id: B%d
                    span: %d
                    section: {width: 250, depth: 500}
                    loads: [{imposed: 12}, {dead: 10}]
                """
                    .formatted(number, 3 + number % 4))
        .collect(Collectors.joining("", "defaults: {concrete: M25, steel: Fe500}\nbeams:\n", ""));
  }

  private static void run(Case each) throws IOException, InterruptedException {
    Path file = Files.writeString(WORK.resolve("project.yaml"), each.project());
    Process server =
        new ProcessBuilder(
                Path.of(LAUNCHER).toAbsolutePath().toString(),
                "serve",
                file.toString(),
                "--no-browser")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try (BufferedReader out = server.inputReader();
        Browser browser = new Browser(WORK)) {
      browser.open(URI.create(out.readLine().replaceFirst(".* ", "")));
      browser.find("#beam-" + each.beam()).click();
      LockSupport.parkNanos(READING.toNanos());
      browser.evaluate("sheet.defaultView.scrollTo(0, sheet.body.scrollHeight / 2)");
      List<Times> times =
          IntStream.range(0, EDITS).mapToObj(edit -> time(browser, each, edit)).toList();
      double[] window = times.stream().mapToDouble(Times::window).sorted().toArray();
      double[] whole = times.stream().mapToDouble(Times::whole).sorted().toArray();
      System.out.printf(
          Locale.ROOT,
          "| %s | %s | %.0f ms | %.0f ms | %.0f ms |%n",
          each.about(),
          browser.evaluate("sheet.querySelectorAll('.row').length"),
          window[EDITS / 2],
          window[EDITS - 1],
          whole[EDITS / 2]);
    } finally {
      server.descendants().forEach(ProcessHandle::destroy);
      server.destroy();
      server.waitFor();
    }
  }

  private static Times time(Browser browser, Case each, int edit) {
    browser
        .field("beams." + each.beam() + "." + each.field())
        .sendKeys(Keys.HOME, Keys.chord(Keys.SHIFT, Keys.RIGHT));
    LockSupport.parkNanos(BETWEEN_EDITS.toNanos());
    browser.driver.executeScript(START_WATCH);
    browser.press(String.valueOf(2 + edit % 4));
    List<?> ms = (List<?>) browser.driver.executeAsyncScript("redrawn.then(arguments[0])");
    return new Times(((Number) ms.get(0)).doubleValue(), ((Number) ms.get(1)).doubleValue());
  }
}
