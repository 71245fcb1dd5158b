package org.productgraph.parquet.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.KeyValue;

/**
 * What pandas says in the footer about its index and its types. With it, a table reads like the CSV
 * file that pandas would have written.
 */
final class PandasMetadata {
  /** A named index of evenly spaced numbers, such as years, which is stored nowhere else. */
  record Range(String name, long start, long stop, long step) {
    Cell at(long row) {
      return Cell.ofWhole(start + row * step);
    }

    /**
     * Python's ranges end before their stop, so the length is (stop - start) / step, rounded up.
     */
    long length() {
      return -Math.floorDiv(start - stop, step);
    }
  }

  private final List<String> index = new ArrayList<>();
  private final List<Range> ranges = new ArrayList<>();
  private final Map<String, String> types = new HashMap<>();
  private final Map<String, String> zones = new HashMap<>();

  PandasMetadata(FileMetaData footer) {
    if (!footer.isSetKey_value_metadata()) {
      return;
    }
    for (KeyValue entry : footer.getKey_value_metadata()) {
      if (entry.getKey().equals("pandas") && entry.isSetValue()) {
        try (JsonParser json = new JsonFactory().createParser(entry.getValue())) {
          read(json);
        } catch (IOException | NumberFormatException e) {
          throw Damage.of("pandas' description of it cannot be parsed", e);
        }
      }
    }
  }

  private void read(JsonParser json) throws IOException {
    json.nextToken();
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      boolean wanted = key.equals("index_columns") || key.equals("columns");
      if (json.nextToken() != JsonToken.START_ARRAY || !wanted) {
        json.skipChildren();
        continue;
      }
      while (json.nextToken() != JsonToken.END_ARRAY) {
        if (json.currentToken() == JsonToken.START_OBJECT) {
          add(fields(json));
        } else if (json.currentToken() == JsonToken.VALUE_STRING) {
          index.add(json.getText());
        } else {
          json.skipChildren();
        }
      }
    }
  }

  /** Returns the values in an object that are not null; those of inner objects as "outer.inner". */
  private static Map<String, String> fields(JsonParser json) throws IOException {
    Map<String, String> fields = new HashMap<>();
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      JsonToken token = json.nextToken();
      if (token == JsonToken.START_OBJECT) {
        String outer = key;
        fields(json).forEach((inner, value) -> fields.put(outer + "." + inner, value));
      } else if (token == JsonToken.START_ARRAY) {
        json.skipChildren();
      } else if (token != JsonToken.VALUE_NULL) {
        fields.put(key, json.getText());
      }
    }
    return fields;
  }

  private void add(Map<String, String> fields) {
    String name = fields.get("name");
    if (name != null && "range".equals(fields.get("kind"))) {
      ranges.add(
          new Range(
              name,
              Long.parseLong(fields.getOrDefault("start", "")),
              Long.parseLong(fields.getOrDefault("stop", "")),
              Long.parseLong(fields.getOrDefault("step", ""))));
    }
    String column = fields.getOrDefault("field_name", name);
    String zone = fields.get("metadata.timezone");
    if (column != null && zone != null) {
      zones.put(column, zone);
    }
    String type = fields.getOrDefault("numpy_type", "");
    if (column != null && (type.startsWith("timedelta64") || type.startsWith("period"))) {
      types.put(column, type);
    }
  }

  /** Returns the named ranges. One of another length was left by a tool that took some rows out. */
  List<Range> ranges(long rows) {
    return ranges.stream().filter(range -> range.step() != 0 && range.length() == rows).toList();
  }

  /** Returns a column's place in the index, or a place after all of those. */
  int place(String column) {
    return index.contains(column) ? index.indexOf(column) : index.size();
  }

  /** Returns a column's header, which is empty for an index that had no name. */
  static String header(String column) {
    return column.matches("__index_level_\\d+__|__null_dask_index__") ? "" : column;
  }

  /** Returns the types. Arrow's go before these, which a later tool may have left out of date. */
  WriterTypes types() {
    return new WriterTypes(types, zones);
  }
}
