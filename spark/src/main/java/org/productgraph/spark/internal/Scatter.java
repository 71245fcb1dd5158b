package org.productgraph.spark.internal;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.spark.api.java.function.PairFlatMapFunction;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** Packs a partition's rows into runs of 12 bytes a reading, keyed by their block. */
record Scatter(List<KeyCoder> coders, ValueCoder values, Blocking blocking)
    implements PairFlatMapFunction<Iterator<Row>, String, byte[]> {
  /** Separates the parts of a key; no label has it. */
  static final String JOINT = "\u001f";

  private static final int ROWS_AT_ONCE = 1 << 19;

  /** Returns the labels that tell a row's sample from the others. */
  String sample(Row row) {
    StringBuilder key = new StringBuilder();
    for (int k = blocking.axes().size(); k < coders.size(); k++) {
      key.append(coders.get(k).label(row.getString(k))).append(JOINT);
    }
    return key.toString();
  }

  @Override
  public Iterator<Tuple2<String, byte[]>> call(Iterator<Row> rows) {
    ToDoubleFunction<@Nullable Object> reader = values.reader();
    return new Iterator<>() {
      private Iterator<Tuple2<String, byte[]>> packed = Collections.emptyIterator();

      @Override
      public boolean hasNext() {
        return packed.hasNext() || rows.hasNext();
      }

      @Override
      public Tuple2<String, byte[]> next() {
        packed = packed.hasNext() ? packed : pack(rows, reader);
        return packed.next();
      }
    };
  }

  private Iterator<Tuple2<String, byte[]>> pack(
      Iterator<Row> rows, ToDoubleFunction<@Nullable Object> reader) {
    Map<String, ByteArrayOutputStream> runs = new HashMap<>();
    int cells = blocking.ownCells() * blocking.fibres();
    int[] nodes = new int[blocking.axes().size()];
    ByteBuffer reading = ByteBuffer.allocate(12);
    for (int count = 0; count < ROWS_AT_ONCE && rows.hasNext(); count++) {
      Row row = rows.next();
      Arrays.setAll(nodes, m -> coders.get(m).node(row.getString(m)));
      long position = blocking.position(nodes);
      reading
          .clear()
          .putInt((int) (position % cells))
          .putDouble(reader.applyAsDouble(row.get(coders.size())));
      runs.computeIfAbsent(sample(row) + position / cells, key -> new ByteArrayOutputStream())
          .writeBytes(reading.array());
    }
    return runs.entrySet().stream()
        .map(run -> new Tuple2<>(run.getKey(), run.getValue().toByteArray()))
        .iterator();
  }
}
