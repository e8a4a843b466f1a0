package org.beamsheet.report.view;

import freemarker.cache.TemplateLoader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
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
    if (name.equals("sheet.css")) {
      // A firm's pdf.ftl or html.ftl may be older than the standard style, and not ask for its
      // look.
      return files.text("standard.css") + files.text(name);
    }
    return files.own(name) == null || definitions(name).isBlank()
        ? files.text(name)
        : "<#include \"" + INHERITED + name + "\"><#include \"" + OWN + name + "\">";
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
