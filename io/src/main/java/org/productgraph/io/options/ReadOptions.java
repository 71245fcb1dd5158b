package org.productgraph.io.options;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.productgraph.plugin.Registry;

/**
 * Says how to read a file as signals: which columns or dimensions are the axes, which tell the
 * samples apart, and how values are written.
 *
 * <p>A <em>long</em> table has one value in each row, and other columns that say where it belongs.
 * A <em>wide</em> table has a column of values for each node of one axis.
 *
 * <pre>{@code
 * // Columns: day, hour, station, pm25
 * ReadOptions.defaults().withAxes("station", "hour").withSample("day").withValue("pm25");
 * // Columns: day, and one for each station
 * ReadOptions.defaults().withAcross("station").withAxes("station").withSample("day");
 * }</pre>
 *
 * <p>Options are immutable, and each {@code with} method returns a copy. None of them checks
 * anything: a setting that does not suit the file is refused when the file is opened.
 *
 * @since 0.1.0
 */
public final class ReadOptions {
  /**
   * What to do with several rows for one cell.
   *
   * @since 0.1.0
   */
  public enum Aggregate {
    /** Take their mean. */
    MEAN,
    /** Take their sum. */
    SUM
  }

  /**
   * The mark before the fraction of a number.
   *
   * @since 0.1.0
   */
  public enum Decimal {
    /** 1,234.5 */
    POINT,
    /** 1.234,5 */
    COMMA
  }

  /**
   * How to read a date such as 04/03/2018.
   *
   * @since 0.1.0
   */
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
   * Tables: names the columns that get a graph. Each is a column's name, or {@code column:part} for
   * a part of a date, such as {@code date:month}. A step such as {@code time:10min}, {@code
   * time:30s} or {@code time:1h} rounds each time to the nearest one.
   */
  public ReadOptions withAxes(String... columns) {
    return with("axes", (Object[]) columns);
  }

  /**
   * Names the columns that tell the samples apart, such as the day. For an array, it names the
   * dimension that holds the samples, or is "none" for a single sample.
   */
  public ReadOptions withSample(String... names) {
    return with("sample", (Object[]) names);
  }

  /** Long tables: names the column of values. */
  public ReadOptions withValue(String column) {
    return with("value", column);
  }

  /** Wide tables: names the axis whose nodes are the headers of the remaining columns. */
  public ReadOptions withAcross(String axis) {
    return with("across", axis);
  }

  /**
   * Wide tables whose header has several rows: names one axis for each row, from the top.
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

  /** Tables: names columns to pass over. */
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

  /** Gives further words or numbers that mark a gap, such as "-9999". */
  public ReadOptions withMissing(String... markers) {
    return with("missing", (Object[]) markers);
  }

  /**
   * Arrays: gives the dimensions other sizes, in the order of cells of the tool that the format
   * comes from, such as NumPy or MATLAB.
   */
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
