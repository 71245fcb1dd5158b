package org.productgraph.io.options;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.productgraph.plugin.Registry;

/**
 * Says what the data in a file is. Each setting matches the command-line option of the same name;
 * one that does not apply to the file is an error. Immutable.
 */
public final class ReadOptions {
  /** What to do with several rows for one cell. */
  public enum Aggregate {
    /** Take their mean. */
    MEAN,
    /** Take their sum. */
    SUM
  }

  /** The mark before the fraction of a number. */
  public enum Decimal {
    /** 1,234.5 */
    POINT,
    /** 1.234,5 */
    COMMA
  }

  /** How to read a date such as 04/03/2018. */
  public enum DateOrder {
    /** Day, month, year. */
    DMY,
    /** Month, day, year. */
    MDY,
    /** A year of two digits, month, day. */
    YMD
  }

  private final Map<String, List<String>> values;
  private final Map<String, String> readerArguments;
  private final Registry registry;

  private ReadOptions(
      Map<String, List<String>> values, Map<String, String> readerArguments, Registry registry) {
    this.values = values;
    this.readerArguments = readerArguments;
    this.registry = registry;
  }

  /** Returns options that say nothing, which is enough for most array files. */
  public static ReadOptions defaults() {
    return new ReadOptions(Map.of(), Map.of(), Registry.defaults());
  }

  private ReadOptions with(String option, Object... given) {
    Map<String, List<String>> changed = new TreeMap<>(values);
    changed.put(option, Arrays.stream(given).map(Object::toString).toList());
    changed.values().removeIf(List::isEmpty);
    return new ReadOptions(changed, readerArguments, registry);
  }

  /**
   * Tables: the columns that get a graph, each a name or {@code column:part} for part of a date.
   */
  public ReadOptions withAxes(String... columns) {
    return with("axes", (Object[]) columns);
  }

  /**
   * The columns that tell repeats apart or, for an array, the dimension that holds them or "none".
   */
  public ReadOptions withSample(String... names) {
    return with("sample", (Object[]) names);
  }

  /** Long tables: the column of values. */
  public ReadOptions withValue(String column) {
    return with("value", column);
  }

  /** Wide tables: the name of the axis whose nodes are the headers of the remaining columns. */
  public ReadOptions withAcross(String axis) {
    return with("across", axis);
  }

  /**
   * Wide tables with a stacked header: the name of one axis for each of its rows, from the top.
   *
   * @since 0.2.0
   */
  public ReadOptions withAcross(String... axes) {
    return with("across", (Object[]) axes);
  }

  /**
   * Tables: says that the first row is data. The columns are then column1, column2, and so on.
   *
   * @since 0.2.0
   */
  public ReadOptions withNoHeader() {
    return with("no-header", true);
  }

  /**
   * Tables: drops the flags that statistical offices write after a value, so that "101.8 p" is
   * 101.8 and ": c" is a gap.
   *
   * @since 0.2.0
   */
  public ReadOptions withFlagsDropped() {
    return with("drop-flags", true);
  }

  /** Tables: columns to pass over. */
  public ReadOptions withIgnored(String... columns) {
    return with("ignore", (Object[]) columns);
  }

  /** Tables: combines several rows for one cell, which are otherwise an error. */
  public ReadOptions withAggregate(Aggregate aggregate) {
    return with("aggregate", aggregate);
  }

  /** Tables: settles the decimal mark. */
  public ReadOptions withDecimal(Decimal decimal) {
    return with("decimal", decimal);
  }

  /** Tables: settles the order of day and month. */
  public ReadOptions withDateOrder(DateOrder order) {
    return with("date-order", order);
  }

  /** Further words or numbers that mark a gap. */
  public ReadOptions withMissing(String... markers) {
    return with("missing", (Object[]) markers);
  }

  /** Arrays: reshapes as the file's home tool would. */
  public ReadOptions withShape(int... sizes) {
    return with("shape", Arrays.stream(sizes).boxed().toArray());
  }

  /** Arrays: names the dimensions. */
  public ReadOptions withDims(String... names) {
    return with("dims", (Object[]) names);
  }

  /** Sets a parameter of the format's reader: "variable", "sheet", "delimiter" or "encoding". */
  public ReadOptions withReaderArgument(String key, String value) {
    Map<String, String> changed = new TreeMap<>(readerArguments);
    changed.put(key, value);
    return new ReadOptions(values, changed, registry);
  }

  /** Sets where readers are found. */
  public ReadOptions withRegistry(Registry registry) {
    return new ReadOptions(values, readerArguments, registry);
  }

  /** Returns the values of a setting by its command-line name, such as "axes"; empty if not set. */
  public List<String> values(String option) {
    return values.getOrDefault(option, List.of());
  }

  /** Returns the names of the settings that were made, other than the reader's. */
  public Set<String> names() {
    return Collections.unmodifiableSet(values.keySet());
  }

  /** Returns the parameters for the format's reader. */
  public Map<String, String> readerArguments() {
    return Collections.unmodifiableMap(readerArguments);
  }

  /** Returns where readers are found. */
  public Registry registry() {
    return registry;
  }
}
