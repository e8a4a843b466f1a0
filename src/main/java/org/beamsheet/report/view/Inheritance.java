package org.beamsheet.report.view;

import freemarker.cache.TemplateLoader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Gives FreeMarker the templates, so that a firm's has the macros and functions of the built-in one
 * unless it defines its own. A copy made from an older version then works with newer callers.
 */
final class Inheritance implements TemplateLoader {
  // No file is looked for under these, and neither adds a folder to a name.
  private static final String INHERITED = "built-in|";
  private static final String OWN = "own|";

  /** The built-in templates start each of these at the margin. */
  private static final Pattern DEFINITION_OR_LINE =
      Pattern.compile("(?ms)^(<#import [^\\n]*|<#(macro|function) .*?</#\\2>)|^[^\\n]+");

  /** These count only at the start of a style sheet. */
  private static final Pattern IMPORTS = Pattern.compile("^(?:\\s*@(?:import|charset)[^;]*;)*");

  /**
   * A firm's pdf.ftl or html.ftl may be older than the standard style, and not ask for its look.
   */
  private static final Map<String, String> READ_BEFORE =
      Map.of("sheet.css", "standard.css", "html.css", "standard-html.css");

  /**
   * What stands in for a firm's macro that makes no mention of something newer. It takes one
   * argument, {@code it}, and calls the firm's as {@code OWN}.
   */
  private record Amendment(String file, String macro, String mention, String body) {}

  private static final List<Amendment> AMENDMENTS =
      List.of(
          new Amendment(
              "rows.ftl", "remedy", "has_content", "<#if it.remedy?has_content><@OWN it/></#if>"),
          new Amendment("parts.ftl", "verdictOf", ".remedy", "<@OWN it/><@remedyOf it/>"),
          new Amendment(
              "parts.ftl",
              "beam",
              ".standard",
              "<#if it.standard??><div class='standard'><@OWN it/></div><#else><@OWN it/></#if>"),
          new Amendment(
              "parts.ftl",
              "beam",
              ".exercise",
              "<#if it.exercise??><@exercise it/><#else><@OWN it/></#if>"),
          new Amendment("summary.ftl", "body", "beam.remedy", "<@OWN it/><@parts.remedies/>"));

  private final TemplateFiles files;

  Inheritance(TemplateFiles files) {
    this.files = files;
  }

  /** The source of a template is its text. */
  @Override
  public @Nullable Object findTemplateSource(String name) throws IOException {
    if (name.startsWith(INHERITED)) {
      return definitions(name.substring(INHERITED.length()));
    }
    if (name.startsWith(OWN)) {
      return files.text(name.substring(OWN.length()));
    }
    String first = READ_BEFORE.get(name);
    if (first != null) {
      // On one line, so that a fault in the firm's file keeps its line number.
      String look = String.valueOf(files.text(first)).replace('\n', ' ');
      return IMPORTS
          .matcher(String.valueOf(files.text(name)))
          .replaceFirst("$0" + Matcher.quoteReplacement(look));
    }
    return files.own(name) == null || definitions(name).isBlank()
        ? files.text(name)
        : "<#include \""
            + INHERITED
            + name
            + "\"><#include \""
            + OWN
            + name
            + "\">"
            + amendments(name);
  }

  private String amendments(String name) throws IOException {
    StringBuilder text = new StringBuilder();
    for (Amendment each : AMENDMENTS) {
      if (each.file().equals(name) && lacks(name, each.macro(), each.mention())) {
        String own = "unamended_" + each.macro() + AMENDMENTS.indexOf(each);
        text.append("<#assign " + own + " = " + each.macro() + "><#macro " + each.macro() + " it>")
            .append(each.body().replace("OWN", own))
            .append("</#macro>");
      }
    }
    return text.toString();
  }

  /** Whether a firm's file defines a macro of one argument in which some words do not appear. */
  boolean lacks(String name, String macro, String mention) throws IOException {
    String text = files.own(name) == null ? null : files.text(name);
    if (text == null) {
      return false;
    }
    Matcher own =
        Pattern.compile("(?s)<#macro\\s+" + macro + "\\s+\\w+\\s*>.*?</#macro>").matcher(text);
    return own.find() && !own.group().contains(mention);
  }

  /** A built-in template without what it prints, each line where it was. */
  private static String definitions(String name) {
    String text = name.endsWith(".ftl") ? TemplateFiles.builtIn(name) : null;
    return text == null ? "" : DEFINITION_OR_LINE.matcher(text).replaceAll("$1");
  }

  /** The file as a message names it. */
  String label(String name) {
    return name.startsWith(INHERITED)
        ? "built-in " + name.substring(INHERITED.length())
        : files.label(name.startsWith(OWN) ? name.substring(OWN.length()) : name);
  }

  @Override
  public Reader getReader(Object source, String encoding) {
    return new StringReader((String) source);
  }

  @Override
  public long getLastModified(Object source) {
    return -1;
  }

  @Override
  public void closeTemplateSource(Object source) {}
}
