package org.productgraph.io.internal.formats.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.productgraph.format.TableReader;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.io.internal.NumericDates;
import org.productgraph.run.InvalidInputException;

/**
 * A table in one JSON value, which is loaded whole: pandas' layouts "columns", "index", "split",
 * "table" and "values", an object of arrays, or records inside an envelope. An index becomes a
 * first column without a name, as in pandas' CSV. Messages count the rows as lines, from 2.
 */
final class JsonFrame {
  /** Stands for an object or array in a cell. */
  static final String NESTED = "(a nested value)";

  private final TableReader.Sink sink;
  private long line;

  private JsonFrame(TableReader.Sink sink) {
    this.sink = sink;
  }

  static void read(JsonParser in, TableReader.Sink sink) throws IOException {
    in.nextToken();
    Object root = value(in);
    Require.that(
        in.nextToken() == null, "More JSON follows the table. Save one table in each file.");
    JsonFrame frame = new JsonFrame(sink);
    if (root instanceof Map<?, ?> fields) {
      frame.readObject(fields);
    } else {
      list(root).forEach(row -> frame.row(list(row)));
    }
  }

  /**
   * Returns a fraction as a number, and all else as its text, so that long ids keep their digits.
   */
  static Object scalar(JsonParser in) throws IOException {
    return switch (in.currentToken()) {
      case VALUE_NUMBER_FLOAT -> in.getDoubleValue();
      case VALUE_NULL -> "";
      default -> in.getText();
    };
  }

  static void pass(Object cell, TableReader.Sink sink) {
    if (cell instanceof Double number) {
      sink.number(number);
    } else {
      sink.text(cell instanceof String text ? text : NESTED);
    }
  }

  private static Object value(JsonParser in) throws IOException {
    if (in.currentToken() == JsonToken.START_ARRAY) {
      List<Object> items = new ArrayList<>();
      while (in.nextToken() != JsonToken.END_ARRAY) {
        items.add(value(in));
      }
      return items;
    }
    if (in.currentToken() != JsonToken.START_OBJECT) {
      return scalar(in);
    }
    Map<String, Object> fields = new LinkedHashMap<>();
    for (String key = in.nextFieldName(); key != null; key = in.nextFieldName()) {
      in.nextToken();
      Require.that(
          fields.put(key, value(in)) == null, "An object has the key %s twice.", Text.quoted(key));
    }
    return fields;
  }

  private static List<?> list(Object value) {
    if (value instanceof List<?> items) {
      return items;
    }
    throw unknownLayout();
  }

  private static InvalidInputException unknownLayout() {
    return new InvalidInputException(
        "This JSON is no table in a known layout. Save it as records: [{\"station\": \"A\","
            + " \"value\": 1}, ...].");
  }

  private void readObject(Map<?, ?> fields) {
    List<?> recordLists = fields.values().stream().filter(JsonFrame::isRecords).toList();
    if (fields.get("columns") instanceof List<?> columns
        && fields.get("data") instanceof List<?> rows
        && rows.stream().allMatch(List.class::isInstance)) {
      List<?> index = fields.get("index") instanceof List<?> given ? given : List.of();
      Require.that(
          index.isEmpty() || index.size() == rows.size(),
          "The index and the data differ in length.");
      table(columns, index, rows.size(), row -> list(rows.get(row)));
    } else if (fields.containsKey("schema") && isRecords(fields.get("data"))) {
      records(withoutCounter(maps(list(Objects.requireNonNull(fields.get("data"))))), List.of());
    } else if (recordLists.size() == 1) {
      records(maps(list(recordLists.get(0))), List.of());
    } else if (fields.values().stream().allMatch(Map.class::isInstance)) {
      readObjectOfObjects(fields);
    } else {
      List<? extends List<?>> columns = fields.values().stream().map(JsonFrame::list).toList();
      Require.that(
          columns.stream().map(List::size).distinct().count() == 1,
          "The columns differ in length.");
      table(
          List.copyOf(fields.keySet()),
          List.of(),
          columns.get(0).size(),
          row -> columns.stream().map(column -> column.get(row)).toList());
    }
  }

  private static boolean isRecords(@Nullable Object value) {
    return value instanceof List<?> items
        && !items.isEmpty()
        && items.stream().allMatch(Map.class::isInstance);
  }

  private static List<Map<?, ?>> maps(Collection<?> objects) {
    return objects.stream().<Map<?, ?>>map(object -> (Map<?, ?>) object).toList();
  }

  private static List<Map<?, ?>> withoutCounter(List<Map<?, ?>> records) {
    if (isCounter(records.stream().map(record -> String.valueOf(record.get("index"))).toList())) {
      records.forEach(record -> record.remove("index"));
    }
    return records;
  }

  /**
   * The outer keys are the columns, as pandas writes by default, unless only they count or date the
   * rows.
   */
  private void readObjectOfObjects(Map<?, ?> fields) {
    List<?> outer = List.copyOf(fields.keySet());
    List<Map<?, ?>> inner = maps(fields.values());
    List<?> innerKeys = keys(inner);
    boolean rowsOutside =
        isCounter(outer)
            || !withDates(outer).equals(outer)
            || outer.toString().matches(".\\d{4}-\\d\\d-.*");
    boolean byRow = !isIndex(innerKeys) && rowsOutside && outer.size() >= innerKeys.size();
    if (!isIndex(innerKeys)) {
      sink.note(
          Text.format(
              "The outer keys of the JSON, such as %s, were taken for the %s. If that is wrong,"
                  + " save it with orient='split', which says so itself.",
              Text.quoted(outer.get(0).toString()), byRow ? "rows" : "columns"));
    }
    if (byRow) {
      records(inner, outer);
    } else {
      table(
          outer,
          innerKeys,
          innerKeys.size(),
          row -> inner.stream().map(column -> cell(column, innerKeys.get(row))).toList());
    }
  }

  private static boolean isIndex(List<?> keys) {
    return keys.stream().allMatch(key -> key.toString().matches("-?\\d+|\\d{4}-\\d\\d-\\d\\d.*"));
  }

  private static boolean isCounter(List<?> keys) {
    return IntStream.range(0, keys.size()).allMatch(k -> keys.get(k).equals(Integer.toString(k)));
  }

  private static List<?> keys(List<Map<?, ?>> objects) {
    return objects.stream().flatMap(object -> object.keySet().stream()).distinct().toList();
  }

  private static Object cell(Map<?, ?> object, Object key) {
    return Objects.<Object>requireNonNullElse(object.get(key), "");
  }

  private void records(List<Map<?, ?>> records, List<?> index) {
    List<?> keys = keys(records);
    table(
        keys,
        index,
        records.size(),
        row -> keys.stream().map(key -> cell(records.get(row), key)).toList());
  }

  /** An index that only counts the rows is left out. */
  private void table(List<?> columns, List<?> index, int size, IntFunction<List<?>> rows) {
    boolean indexed = !isCounter(index);
    List<?> labels = withDates(index);
    if (indexed) {
      sink.text("");
    }
    row(withDates(columns));
    for (int row = 0; row < size; row++) {
      if (indexed) {
        pass(labels.get(row), sink);
      }
      row(rows.apply(row));
    }
  }

  /**
   * pandas writes dates as milliseconds. Those of whole seconds are taken for dates, not for ids.
   */
  private static List<?> withDates(List<?> labels) {
    List<String> texts = labels.stream().map(Object::toString).toList();
    boolean millis =
        texts.stream().allMatch(text -> text.matches("0|-?\\d{5,10}000"))
            && texts.stream().anyMatch(text -> text.length() >= 11);
    return millis ? NumericDates.toIso(texts).<List<?>>map(dates -> dates).orElse(labels) : labels;
  }

  private void row(List<?> cells) {
    cells.forEach(cell -> pass(cell, sink));
    sink.endRow(++line);
  }
}
