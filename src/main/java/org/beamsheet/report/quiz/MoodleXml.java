package org.beamsheet.report.quiz;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.beamsheet.design.result.ProjectDesign;

/** A question bank in Moodle XML: a category for each problem, holding each variant of it. */
public final class MoodleXml {
  /** Moodle keeps 255 characters of a name. */
  private static final int LONGEST_NAME = 200;

  private final Writer out;
  private final List<String> warnings = new ArrayList<>();

  private MoodleXml(Writer out) {
    this.out = out;
  }

  /** The project's own problems. Leaves the stream open and returns any warnings. */
  public static List<String> write(ProjectDesign design, OutputStream out) throws IOException {
    return write(design, List.of(clozes(design)), false, out);
  }

  /** The same for variants, each of which has the original's beams in the same order. */
  public static List<String> write(
      ProjectDesign original, Stream<ProjectDesign> variants, OutputStream out) throws IOException {
    return write(original, variants.map(MoodleXml::clozes).toList(), true, out);
  }

  private static List<Cloze> clozes(ProjectDesign design) {
    return design.beams().parallelStream().map(Cloze::of).toList();
  }

  private static List<String> write(
      ProjectDesign original, List<List<Cloze>> papers, boolean varied, OutputStream stream)
      throws IOException {
    MoodleXml xml =
        new MoodleXml(new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8)));
    // Moodle wants the declaration alone on the first line.
    xml.out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n");
    String title = original.titleBlock().title();
    String bank = "$course$/top/" + level(title.isBlank() ? "Beamsheet" : title);
    for (int i = 0; i < original.beams().size(); i++) {
      // A beam's title may give its answer away.
      String problem = "Problem " + (i + 1) + ", beam " + original.beams().get(i).beam().id();
      xml.category(bank + "/" + level(problem));
      for (int paper = 0; paper < papers.size(); paper++) {
        String variant = varied ? String.format(Locale.ROOT, ", variant %02d", paper + 1) : "";
        xml.question(name(problem) + variant, papers.get(paper).get(i));
      }
    }
    xml.out.write("</quiz>\n");
    xml.out.flush();
    return List.copyOf(xml.warnings);
  }

  /** Moodle takes tags out of a name, and all that follows a lone bracket. */
  private static String name(String words) {
    return words
        .replace('<', '‹')
        .replace('>', '›')
        .replaceAll("\\s+", " ")
        .replaceFirst("^(.{" + LONGEST_NAME + "}).+", "$1…")
        .strip();
  }

  /**
   * One slash parts the levels of a category. Two are a slash, which a space keeps from a third.
   */
  private static String level(String words) {
    return name(words).replace("/", "//").replaceAll("^/", " /").replaceAll("/$", "/ ");
  }

  private void category(String path) throws IOException {
    out.write("<question type=\"category\">\n");
    out.write("<category>" + text(path) + "</category>\n</question>\n");
  }

  private void question(String name, Cloze cloze) throws IOException {
    if (cloze.marks() == 0) {
      warnings.add(
          name + " is left out of the Moodle file: it reaches no answer that can be marked");
      return;
    }
    out.write("<question type=\"cloze\">\n<name>" + text(name) + "</name>\n");
    out.write("<questiontext format=\"html\">" + text(cloze.text()) + "\n");
    for (Map.Entry<String, String> figure : cloze.figures().entrySet()) {
      out.write("<file name=\"" + figure.getKey() + "\" path=\"/\" encoding=\"base64\">");
      out.write(
          Base64.getEncoder().encodeToString(figure.getValue().getBytes(StandardCharsets.UTF_8)));
      out.write("</file>\n");
    }
    out.write("</questiontext>\n");
    out.write(
        "<generalfeedback format=\"html\">" + text(cloze.feedback()) + "</generalfeedback>\n");
    out.write("<penalty>0.3333333</penalty>\n<hidden>0</hidden>\n</question>\n");
  }

  /** Markup goes in CDATA, as Moodle exports it. Users' words are escaped, so none can end that. */
  private static String text(String content) {
    String legal = content.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}&&[^\\n]]", " ");
    boolean plain = legal.chars().noneMatch(c -> c == '<' || c == '&');
    return "<text>" + (plain ? legal : "<![CDATA[" + legal + "]]>") + "</text>";
  }
}
