package org.productgraph.parquet.internal;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;

/** The columns of a file that fit in a table. The schema is a tree, listed depth first. */
final class Schema {
  private final List<Column> columns = new ArrayList<>();
  private final List<String> leftOut = new ArrayList<>();
  private final List<String> assumedUtc = new ArrayList<>();
  private final List<String> unknown = new ArrayList<>();
  private int leaves;

  Schema(List<SchemaElement> tree, PandasMetadata pandas, WriterTypes types) {
    Iterator<SchemaElement> elements = tree.iterator();
    int fields = next(elements).getNum_children();
    for (int k = 0; k < fields; k++) {
      SchemaElement field = next(elements);
      if (field.getNum_children() > 0
          || !field.isSetType()
          || field.getRepetition_type() == FieldRepetitionType.REPEATED) {
        leftOut.add(field.getName());
      } else if (isCount(field) && types.type(field.getName()).isPresent()) {
        addCounts(field, types.type(field.getName()).get());
      } else {
        add(field, types.zone(field.getName()));
      }
      passLeaves(field, elements);
    }
    Damage.unless(!elements.hasNext(), "its schema is no tree");
    Require.that(
        !columns.isEmpty(),
        "This Parquet file has no column of plain numbers or labels%s. Save it with one value in"
            + " each cell.",
        leftOut.isEmpty() ? "" : ", only the lists or structures " + Text.quoted(leftOut));
    columns.sort(Comparator.comparingInt(column -> pandas.place(column.name())));
  }

  private static SchemaElement next(Iterator<SchemaElement> elements) {
    Damage.unless(elements.hasNext(), "its schema is no tree");
    return elements.next();
  }

  /**
   * Returns whether a column may count anything. Some writers pass durations off as times of day.
   */
  private static boolean isCount(SchemaElement field) {
    return (field.getType() == Type.INT32 || field.getType() == Type.INT64)
        && Set.of(Annotation.Kind.NONE, Annotation.Kind.UNSIGNED, Annotation.Kind.TIME)
            .contains(Annotation.of(field).kind());
  }

  private void addCounts(SchemaElement field, String type) {
    Optional<LongFunction<String>> labels = PandasTimes.labels(type, Annotation.of(field));
    if (labels.isPresent() && field.getType() == Type.INT64) {
      columns.add(new Column(field, leaves, CellTypes.ofCounts(labels.get())));
    } else {
      unknown.add(
          Text.format(
              "The column %s is left out, since its type %s is not supported. To use it, save it as"
                  + " plain numbers, dates or text.",
              Text.quoted(field.getName()), Text.quoted(type)));
    }
  }

  private void add(SchemaElement field, Optional<ZoneId> zone) {
    Optional<CellType> type = CellTypes.of(field, zone.orElse(ZoneOffset.UTC));
    if (type.isEmpty()) {
      leftOut.add(field.getName());
      return;
    }
    columns.add(new Column(field, leaves, type.get()));
    if (zone.isEmpty() && Annotation.of(field).kind() == Annotation.Kind.INSTANT) {
      assumedUtc.add(field.getName());
    }
  }

  /** Moves past a field's descendants, and counts those that hold values. */
  private void passLeaves(SchemaElement field, Iterator<SchemaElement> elements) {
    long pending = 0;
    SchemaElement element = field;
    while (true) {
      if (element.getNum_children() > 0) {
        pending += element.getNum_children();
      } else if (element.isSetType()) {
        leaves++;
      }
      if (pending == 0) {
        return;
      }
      pending--;
      element = next(elements);
    }
  }

  /** Returns the columns, with those of pandas' index first. */
  List<Column> columns() {
    return columns;
  }

  /** Returns the number of chunks in each row group. */
  int leaves() {
    return leaves;
  }

  /** Returns sentences on what the user may not expect. */
  List<String> notes() {
    List<String> notes = new ArrayList<>(unknown);
    if (!leftOut.isEmpty()) {
      notes.add(
          "Columns that hold neither numbers nor labels, such as lists and structures, are left"
              + " out: "
              + Text.quoted(leftOut)
              + ".");
    }
    if (!assumedUtc.isEmpty()) {
      notes.add(
          "The times in "
              + Text.quoted(assumedUtc)
              + " are read in UTC. For local days and hours, save them without a time zone.");
    }
    return notes;
  }
}
