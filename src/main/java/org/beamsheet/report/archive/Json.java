package org.beamsheet.report.archive;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A value of an attached JSON file. Asking for what is not there gives an empty value. */
public record Json(String text, boolean isNumber, List<Json> items, Map<String, Json> fields) {
  private static final Json NOTHING = new Json("", false, List.of(), Map.of());
  private static final int DEEPEST = 20;
  private static final int MOST_TOKENS = 10_000_000;

  public static Json parse(byte[] bytes, String name) {
    StreamReadConstraints bounds =
        StreamReadConstraints.builder().maxNestingDepth(DEEPEST).maxTokenCount(MOST_TOKENS).build();
    try (JsonParser parser =
        JsonFactory.builder().streamReadConstraints(bounds).build().createParser(bytes)) {
      return parser.nextToken() == null ? NOTHING : read(parser);
    } catch (IOException e) {
      throw SheetException.damaged("its attachment " + name + " cannot be read");
    }
  }

  private static Json read(JsonParser parser) throws IOException {
    if (parser.hasToken(JsonToken.START_OBJECT)) {
      Map<String, Json> fields = new LinkedHashMap<>();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String name = parser.currentName();
        parser.nextToken();
        fields.put(name, read(parser));
      }
      return new Json("", false, List.of(), fields);
    }
    if (parser.hasToken(JsonToken.START_ARRAY)) {
      List<Json> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(read(parser));
      }
      return new Json("", false, items, Map.of());
    }
    return new Json(parser.getText(), parser.currentToken().isNumeric(), List.of(), Map.of());
  }

  public Json get(String name) {
    return fields.getOrDefault(name, NOTHING);
  }
}
