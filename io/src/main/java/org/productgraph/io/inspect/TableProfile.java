package org.productgraph.io.inspect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.productgraph.io.internal.InputFiles;
import org.productgraph.io.internal.table.Header;
import org.productgraph.io.internal.table.HeaderDoubt;
import org.productgraph.io.internal.table.NumberText;
import org.productgraph.io.internal.table.Row;
import org.productgraph.io.internal.table.TableSource;
import org.productgraph.io.internal.table.TableTop;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.run.Execution;

/** The header of a table, and the profile of each column. */
final class TableProfile {
  final List<ColumnProfile> columns = new ArrayList<>();

  private final NumberText parser;
  private @Nullable TableTop top;
  private int rows;

  TableProfile(InputFiles files, ReadOptions options) {
    parser = new NumberText(options.values("missing"));
    new TableSource(files, options).read(this::start, note -> {});
  }

  private Consumer<Row> start(TableTop found) {
    top = found;
    found.header().names().forEach(name -> columns.add(new ColumnProfile(columns.size(), name)));
    return row -> {
      if (rows++ % 4096 == 0) {
        Execution.checkInterrupted();
      }
      for (ColumnProfile column : columns) {
        column.add(row, parser);
      }
    };
  }

  Header header() {
    return Objects.requireNonNull(top).header();
  }

  boolean headerMayBeData() {
    return Objects.requireNonNull(top).doubt() != HeaderDoubt.NONE;
  }

  int rows() {
    return rows;
  }

  /** Returns whether the header tells the columns of numbers apart, beyond an index in front. */
  boolean namesEachColumn() {
    Header header = header();
    List<List<String>> labels =
        columns.stream()
            .filter(
                column ->
                    column.position > 0 && column.position < header.own() && column.isNumeric())
            .map(column -> labelsOf(column.position))
            .toList();
    List<List<String>> whole = labels.stream().filter(own -> !own.contains("")).toList();
    // Beside a stacked header there may be a total or two, with a label in one row alone.
    boolean enough =
        header.levels().isEmpty()
            ? whole.size() == labels.size()
            : 2 * whole.size() > labels.size();
    return enough && Set.copyOf(whole).size() == whole.size();
  }

  /** Returns whether a column lacks a label in some row of a stacked header. */
  boolean isOutsideStack(ColumnProfile column) {
    return header().levels().stream()
        .anyMatch(level -> column.position >= level.size() || level.get(column.position).isEmpty());
  }

  private List<String> labelsOf(int position) {
    Header header = header();
    return header.levels().isEmpty()
        ? List.of(header.isUnnamed(position) ? "" : header.names().get(position))
        : header.levels().stream().map(level -> level.get(position)).toList();
  }

  /** Returns how many different mixes of labels some complete columns have. */
  int combinations(List<ColumnProfile> keys) {
    if (keys.stream().anyMatch(key -> key.labels().size() == rows)) {
      return rows;
    }
    // Hashes of 64 bits: among a billion rows, two collide once in 40 tables.
    long[] mixes = new long[rows];
    for (ColumnProfile key : keys) {
      for (int row = 0; row < rows; row++) {
        long mix = (mixes[row] + key.at(row) + 1) * 0x9E3779B97F4A7C15L;
        mixes[row] = mix ^ (mix >>> 32);
      }
    }
    Arrays.sort(mixes);
    return 1 + (int) IntStream.range(1, rows).filter(row -> mixes[row] != mixes[row - 1]).count();
  }
}
