package org.productgraph.io.internal.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.io.internal.Labels;

/**
 * Brings each file's rows into the columns of the first, and adds those that no file has: the
 * partitions of its folder, the row's number and the file's name.
 */
final class JoinedRows {
  private final TableRequest request;
  private final boolean several;
  private final Function<TableTop, Consumer<Row>> body;
  private final Consumer<String> notes;
  private @Nullable Header first;
  private String firstName = "";
  private Consumer<Row> rows = row -> {};
  private List<String> addedPartitions = List.of();
  private boolean addsNumber;
  private boolean addsName;
  private long number;
  private long blanks;

  JoinedRows(
      TableRequest request,
      boolean several,
      Function<TableTop, Consumer<Row>> body,
      Consumer<String> notes) {
    this.request = request;
    this.several = several;
    this.body = body;
    this.notes = notes;
  }

  /** Starts on a file, and returns what takes its rows. */
  Consumer<Row> open(String name, Map<String, String> partitions, TableTop top) {
    Header header = top.header();
    if (first == null) {
      first = header;
      firstName = name;
      addedPartitions = partitions.keySet().stream().filter(column -> !header.has(column)).toList();
      Header whole = header;
      for (String column : addedPartitions) {
        whole = whole.plus(column);
      }
      addsNumber = request.setsAside(Header.ROW) && !whole.has(Header.ROW);
      addsName =
          ((several && partitions.isEmpty()) || request.setsAside(Header.FILE))
              && !whole.has(Header.FILE);
      whole = addsNumber ? whole.plus(Header.ROW) : whole;
      rows = body.apply(top.with(addsName ? whole.plus(Header.FILE) : whole));
    }
    if (!several && !addsNumber && !addsName && addedPartitions.isEmpty()) {
      return rows;
    }
    List<String> labels = new ArrayList<>();
    for (String column : addedPartitions) {
      requireSame(partitions.containsKey(column), "lacks", column, "has");
      labels.add(partitions.get(column));
    }
    int[] order = order(first, header);
    boolean inOrder = IntStream.range(0, order.length).allMatch(k -> order[k] == k);
    if (request.keyColumns().stream().map(Labels::loose).anyMatch(Header.FILE::equals)) {
      number = 0;
    }
    // Where rows are told apart by their numbers alone, an empty one is a step of time too.
    boolean keepsBlanks =
        addsNumber
            && request.keyColumns().stream()
                .map(Labels::loose)
                .allMatch(key -> key.equals(Header.ROW) || (addsName && key.equals(Header.FILE)));
    return row -> {
      row.setSource(several ? name : "");
      for (int k = 0; keepsBlanks && k < row.blanksAbove(); k++) {
        blanks++;
        pass(row.select(new int[0]), order.length, labels, name);
      }
      pass(inOrder ? row : row.select(order), order.length, labels, name);
    };
  }

  private void pass(Row row, int width, List<String> labels, String name) {
    int next = width;
    for (String label : labels) {
      row.putLast(next++, label);
    }
    if (addsNumber) {
      row.putLast(next++, Long.toString(++number));
    }
    if (addsName) {
      row.putLast(next, name);
    }
    rows.accept(row);
  }

  /** Returns where a file has each of the first file's columns. */
  private int[] order(Header wanted, Header found) {
    Map<String, Deque<Integer>> positions = new LinkedHashMap<>();
    for (int k = 0; k < found.own(); k++) {
      positions.computeIfAbsent(identity(found, k), name -> new ArrayDeque<>()).add(k);
    }
    int[] order = new int[wanted.own()];
    for (int k = 0; k < order.length; k++) {
      Deque<Integer> own = positions.getOrDefault(identity(wanted, k), new ArrayDeque<>());
      requireSame(!own.isEmpty(), "lacks", wanted.names().get(k), "has");
      order[k] = own.remove();
    }
    positions.values().stream()
        .flatMap(Deque::stream)
        .forEach(k -> requireSame(false, "has", found.names().get(k), "lacks"));
    return order;
  }

  /** The headers of a wide table are labels, in which letter case counts. */
  private String identity(Header header, int column) {
    String name = header.names().get(column);
    return request.isWide() && !request.setsAside(name)
        ? Labels.identity(name)
        : Labels.loose(name);
  }

  private void requireSame(boolean same, String verb, String column, String firstVerb) {
    Require.that(
        same,
        "This file %s the column %s, which %s %s. Files that are read as one table need the same"
            + " columns.",
        verb,
        Text.quoted(column),
        firstName,
        firstVerb);
  }

  void finish() {
    if (blanks > 0) {
      notes.accept(
          Text.format(
              "The row numbers count %s of empty cells, read as gaps. Remove any that is only"
                  + " spacing.",
              Text.count(blanks, "row")));
    }
  }
}
