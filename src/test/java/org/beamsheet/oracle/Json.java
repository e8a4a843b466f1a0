package org.beamsheet.oracle;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One JSON value: an object's fields, an array's items, or a scalar's text. */
public record Json(Map<String, Json> fields, List<Json> items, String text) {
  private static final Json NOTHING = new Json(Map.of(), List.of(), "");

  public static Json parse(String text) {
    return parse(new JsonFactory(), text);
  }

  static Json parse(JsonFactory dialect, String text) {
    try (JsonParser parser = dialect.createParser(text)) {
      parser.nextToken();
      return read(parser);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Json read(JsonParser parser) throws IOException {
    JsonToken start = parser.currentToken();
    if (start.isScalarValue()) {
      return new Json(Map.of(), List.of(), start == JsonToken.VALUE_NULL ? "" : parser.getText());
    }
    Json node = new Json(new HashMap<>(), new ArrayList<>(), "");
    while (!parser.nextToken().isStructEnd()) {
      if (start == JsonToken.START_OBJECT) {
        String key = parser.currentName();
        parser.nextToken();
        node.fields.put(key, read(parser));
      } else {
        node.items.add(read(parser));
      }
    }
    return node;
  }

  public boolean has(String key) {
    return fields.containsKey(key);
  }

  /** A field, or an empty value if there is none. */
  public Json get(String key) {
    return fields.getOrDefault(key, NOTHING);
  }

  public List<Json> list(String key) {
    return get(key).items;
  }

  public String text(String key) {
    return get(key).text;
  }

  public double number(String key) {
    if (!has(key)) {
      throw new IllegalArgumentException("the JSON has no " + key);
    }
    return Double.parseDouble(text(key));
  }

  public double number(String key, double otherwise) {
    return has(key) ? number(key) : otherwise;
  }

  public int whole(String key) {
    return (int) number(key);
  }
}
