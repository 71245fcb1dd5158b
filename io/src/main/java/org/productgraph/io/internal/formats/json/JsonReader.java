package org.productgraph.io.internal.formats.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.productgraph.format.TableReader;
import org.productgraph.internal.Require;
import org.productgraph.io.internal.formats.TextDecoder;
import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.internal.BuiltIn;

/**
 * JSON records: an array of objects or of rows, or one object per line. The file is read twice,
 * since any record may bring a new key; the keys become the header. A file that is one object of
 * objects or arrays is a {@link JsonFrame}.
 */
public final class JsonReader extends BuiltIn implements TableReader {
  private static final Pattern START = Pattern.compile("\\s*((\\[\\s*)?\\{\\s*\"|\\[\\s*\\[)");

  private interface Records {
    void accept(Map<String, Object> record, long line);
  }

  public JsonReader() {
    super("json", "JSON records, JSON Lines, or any of pandas' JSON layouts", TextDecoder.ENCODING);
  }

  @Override
  public boolean recognises(String name, byte[] head) {
    return name.matches(".*\\.(json|jsonl|ndjson)")
        || START.matcher(TextDecoder.preview(head)).lookingAt();
  }

  @Override
  public void read(Path file, Arguments arguments, Sink sink) throws IOException {
    try {
      if (isFrame(file, arguments)) {
        try (JsonParser in = parser(file, arguments, sink::note)) {
          JsonFrame.read(in, sink);
        }
      } else {
        readRecords(file, arguments, sink);
      }
    } catch (JsonProcessingException e) {
      String place = e.getLocation() == null ? "The file" : "Line " + e.getLocation().getLineNr();
      throw new IOException(
          place
              + " is not valid JSON; the file may be cut short ("
              + e.getOriginalMessage().lines().findFirst().orElse("")
              + ")",
          e);
    }
  }

  private static JsonParser parser(Path file, Arguments arguments, Consumer<String> notes)
      throws IOException {
    return JsonFactory.builder()
        .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
        .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
        .build()
        .createParser(new TextDecoder(file, arguments, notes));
  }

  /** Returns whether the file is one array of arrays, or one object with a table inside. */
  private static boolean isFrame(Path file, Arguments arguments) throws IOException {
    try (JsonParser in = parser(file, arguments, note -> {})) {
      if (in.nextToken() != JsonToken.START_OBJECT) {
        return in.nextToken() == JsonToken.START_ARRAY;
      }
      boolean nested = false;
      while (in.nextFieldName() != null) {
        nested |= in.nextToken().isStructStart();
        in.skipChildren();
      }
      return nested && in.nextToken() == null;
    }
  }

  private static void readRecords(Path file, Arguments arguments, Sink sink) throws IOException {
    Set<String> keys = new LinkedHashSet<>();
    forEachRecord(file, arguments, note -> {}, (record, line) -> keys.addAll(record.keySet()));
    keys.forEach(sink::text);
    sink.endRow(1);
    forEachRecord(
        file,
        arguments,
        sink::note,
        (record, line) -> {
          keys.forEach(key -> JsonFrame.pass(record.getOrDefault(key, ""), sink));
          sink.endRow(line);
        });
  }

  private static void forEachRecord(
      Path file, Arguments arguments, Consumer<String> notes, Records records) throws IOException {
    try (JsonParser in = parser(file, arguments, notes)) {
      for (JsonToken token = in.nextToken(); token != null; token = in.nextToken()) {
        boolean outerArray =
            token == JsonToken.END_ARRAY
                || (token == JsonToken.START_ARRAY && in.getParsingContext().getParent().inRoot());
        if (!outerArray) {
          long line = in.currentTokenLocation().getLineNr();
          Require.that(
              token == JsonToken.START_OBJECT,
              "Line %d has a value that is not a record. Save the table as records: [{\"station\":"
                  + " \"A\", \"value\": 1}, ...].",
              line);
          records.accept(record(in, line), line);
        }
      }
    }
  }

  private static Map<String, Object> record(JsonParser in, long line) throws IOException {
    Map<String, Object> record = new LinkedHashMap<>();
    for (String key = in.nextFieldName(); key != null; key = in.nextFieldName()) {
      Object value = in.nextToken().isStructStart() ? JsonFrame.NESTED : JsonFrame.scalar(in);
      in.skipChildren();
      Require.that(
          record.put(key, value) == null,
          "The record on line %d has the key '%s' twice.",
          line,
          key);
    }
    return record;
  }
}
