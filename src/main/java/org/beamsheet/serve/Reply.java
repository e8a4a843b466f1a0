package org.beamsheet.serve;

import java.net.HttpURLConnection;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An answer, whole, so that a fault in making it can still be reported. */
record Reply(int status, Map<String, String> headers, ByteBuffer body) {
  static final String JSON = "application/json; charset=utf-8";

  static Reply of(String type, byte[] body) {
    return new Reply(
        HttpURLConnection.HTTP_OK, Map.of("Content-Type", type), ByteBuffer.wrap(body));
  }

  static Reply json(Object value) {
    return of(JSON, PlainJson.bytes(value));
  }

  static Reply error(int status, String message) {
    return json(PlainJson.object("error", message, "errors", List.of(Errors.at(0, 0, message))))
        .withStatus(status);
  }

  Reply withStatus(int other) {
    return new Reply(other, headers, body);
  }

  Reply with(String header, String value) {
    Map<String, String> more = new HashMap<>(headers);
    more.put(header, value);
    return new Reply(status, more, body);
  }
}
