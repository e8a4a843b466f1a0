package org.beamsheet.report.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.beamsheet.design.result.Changes;

/** The changes between two revisions as JSON. {@code docs/json.md} describes every key. */
public final class RevisionJson {
  private final JsonGenerator json;

  private RevisionJson(JsonGenerator json) {
    this.json = json;
  }

  /** Writes UTF-8, and leaves the stream open. */
  public static void write(Changes revision, OutputStream out) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
          .setPrettyPrinter(
              new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
      new RevisionJson(json).revision(revision);
      json.writeRaw('\n');
    }
  }

  private void revision(Changes revision) throws IOException {
    json.writeStartObject();
    json.writeNumberField("format", 1);
    json.writeBooleanField("same", revision.isSame());
    changes("project", revision.titleBlock());
    json.writeArrayFieldStart("beams");
    for (Changes.BeamChanges beam : revision.beams()) {
      beam(beam);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void beam(Changes.BeamChanges beam) throws IOException {
    json.writeStartObject();
    json.writeStringField("id", beam.id());
    json.writeStringField("change", beam.fate().label());
    json.writeObjectFieldStart("status");
    sides(beam.status());
    json.writeEndObject();
    json.writeFieldName("changed");
    json.writeArray(beam.keys().toArray(String[]::new), 0, beam.keys().size());
    changes("inputs", beam.inputs());
    changes("bars", beam.bars());
    changes("verdicts", beam.verdicts());
    Changes.Parting parting = beam.parting();
    if (parting != null) {
      json.writeObjectFieldStart("first_step");
      json.writeStringField("id", parting.stepId());
      json.writeStringField("title", parting.change().what());
      json.writeStringField("clause", parting.clause());
      sides(parting.change());
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private void changes(String key, List<Changes.Change> changes) throws IOException {
    json.writeArrayFieldStart(key);
    for (Changes.Change change : changes) {
      json.writeStartObject();
      json.writeStringField("what", change.what());
      sides(change);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void sides(Changes.Change change) throws IOException {
    json.writeStringField("old", change.before().isEmpty() ? null : change.before());
    json.writeStringField("new", change.after().isEmpty() ? null : change.after());
  }
}
