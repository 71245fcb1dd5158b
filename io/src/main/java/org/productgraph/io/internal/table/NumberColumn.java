package org.productgraph.io.internal.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.productgraph.internal.Memory;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.io.internal.OpenQuestion;
import org.productgraph.io.internal.table.NumberText.Form;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.run.Execution;
import org.productgraph.run.InvalidInputException;

/** Cells read as numbers. Whether 1,234 is a fraction or thousands is settled from all of them. */
@SuppressWarnings("EnumOrdinal") // counts are kept in an array, once per cell
public final class NumberColumn {
  /** The first cell of some form, for messages. */
  private record Example(String text, String line, String column) {
    @Override
    public String toString() {
      return Text.format("%s (line %s, column '%s')", Text.quoted(text), line, column);
    }
  }

  private static final int FLAGS_SOUGHT = 100;
  private static final int BITS = IntColumn.BITS;
  private static final int MASK = IntColumn.MASK;

  private final NumberText parser;
  private final double[] markers;
  private final Map<Form, Example> examples = new EnumMap<>(Form.class);
  private final long[] counts = new long[Form.values().length];
  private final BitSet pointOrThousands = new BitSet();
  private final BitSet commaOrThousands = new BitSet();

  /** How many cells of text each position in a row has had. */
  private final Map<Integer, Long> textCells = new HashMap<>();

  private final Map<String, Set<Form>> formsByFile = new LinkedHashMap<>();
  private final Set<String> flags = new TreeSet<>();
  private boolean dropsFlags;
  private boolean durations;
  private long flagged;
  private double[][] blocks = new double[4][];
  private int size;

  NumberColumn(ReadOptions options) {
    this(options.values("missing"));
    dropsFlags = !options.values("drop-flags").isEmpty();
  }

  public NumberColumn(List<String> missing) {
    parser = new NumberText(missing);
    NumberText plain = new NumberText(List.of());
    markers =
        missing.stream()
            .mapToDouble(marker -> plain.read(marker) == Form.GAP ? Double.NaN : plain.value())
            .toArray();
  }

  public void add(Row row, int cell, String column) {
    double value = row.storedNumber(cell);
    Form form = Double.isInfinite(value) ? Form.INFINITE : Form.WHOLE;
    if (Double.isNaN(value)) {
      form = row.read(cell, parser);
      value = parser.value();
    }
    if (form == Form.TEXT) {
      row.requireKnown(cell);
      form = readFlagged(row.text(cell), cell);
      value = parser.value();
    }
    // A marker such as -999.9 says nothing about the decimal mark of the readings.
    if (markers.length > 0
        && isMarker(value)
        && form != Form.POINT_OR_THOUSANDS
        && form != Form.COMMA_OR_THOUSANDS) {
      form = Form.GAP;
      value = Double.NaN;
    }
    if (counts[form.ordinal()]++ == 0) {
      durations |= row.isDuration(cell);
      examples.put(
          form, new Example(row.text(cell), LineColumn.name(row.line(), row.source()), column));
    }
    if (!row.source().isEmpty()) {
      formsByFile.computeIfAbsent(row.source(), file -> EnumSet.noneOf(Form.class)).add(form);
    }
    if (form == Form.POINT_OR_THOUSANDS || form == Form.COMMA_OR_THOUSANDS) {
      (form == Form.POINT_OR_THOUSANDS ? pointOrThousands : commaOrThousands).set(size);
    }
    append(value);
  }

  private Form readFlagged(String text, int cell) {
    // A long column of labels is not worth matching to its end.
    boolean plainlyText = !dropsFlags && flagged == 0 && count(Form.TEXT) > FLAGS_SOUGHT;
    Optional<FlaggedValue> parts = plainlyText ? Optional.empty() : FlaggedValue.parse(text);
    if (parts.isEmpty()) {
      textCells.merge(cell, 1L, Long::sum);
      return Form.TEXT;
    }
    flagged++;
    if (!parts.get().value().isEmpty()) {
      flags.add(parts.get().flag());
    }
    return dropsFlags ? parser.read(parts.get().value()) : Form.TEXT;
  }

  /** Returns how many cells at a position in the row were text, and no value with a flag. */
  long textCells(int cell) {
    return textCells.getOrDefault(cell, 0L);
  }

  /** Returns a sentence on the flags that were dropped, since one might have been a unit. */
  Optional<String> droppedFlags() {
    return flags.isEmpty()
        ? Optional.empty()
        : Optional.of("These flags were dropped from values: " + Text.quoted(flags) + ".");
  }

  private boolean isMarker(double value) {
    for (double marker : markers) {
      if (value == marker) {
        return true;
      }
    }
    return false;
  }

  private void append(double value) {
    if ((size & MASK) == 0) {
      Require.that(
          size < Memory.LONGEST_ARRAY - MASK,
          "A table can have at most %,d values.",
          Memory.LONGEST_ARRAY);
      Execution.checkInterrupted();
      if (size >> BITS == blocks.length) {
        blocks = Arrays.copyOf(blocks, 2 * blocks.length);
      }
      blocks[size >> BITS] = new double[1 << BITS];
    }
    blocks[size >> BITS][size++ & MASK] = value;
  }

  public double get(int index) {
    return blocks[index >> BITS][index & MASK];
  }

  private long count(Form form) {
    return counts[form.ordinal()];
  }

  /** Returns whether the numbers are a spreadsheet's durations, which are more often labels. */
  boolean isDurations() {
    return durations;
  }

  boolean hasNumbers() {
    return size > count(Form.GAP) + count(Form.TEXT);
  }

  /** Returns whether more cells are numbers than text. One slip does not disqualify a column. */
  boolean isMostlyNumbers() {
    return size - count(Form.GAP) > 2 * count(Form.TEXT);
  }

  /**
   * Checks that every cell is a finite number or a gap, and settles the decimal mark.
   *
   * @param delimiter the character between cells, or 0 if the format has none
   */
  public void settle(ReadOptions options, int delimiter) {
    Example text = examples.get(Form.TEXT);
    if (text != null
        && !dropsFlags
        && !flags.isEmpty()
        && FlaggedValue.parse(text.text()).isPresent()) {
      throw new InvalidInputException(
          text
              + " is not a number. If marks such as "
              + Text.quoted(flags, 3)
              + " are flags, add `withFlagsDropped` to read the values without them.");
    }
    if (text != null) {
      throw new InvalidInputException(
          Text.format(
              "%s is not a number. Correct it or, if it marks a gap, add `withMissing(\"%s\")`. A"
                  + " column that is not data can be left out with `withIgnored`.",
              text, Text.shortened(text.text())));
    }
    Example infinite = examples.get(Form.INFINITE);
    if (infinite != null) {
      throw new InvalidInputException(
          Text.format(
              "%s is infinite. Correct it or, if it marks a gap, add `withMissing(\"%s\")`.",
              infinite, infinite.text()));
    }
    boolean comma =
        options.values("decimal").isEmpty()
            ? detectsComma(delimiter)
            : options.values("decimal").contains("COMMA");
    if (options.values("decimal").isEmpty()) {
      requireOwnEvidence(comma);
    }
    Example contrary = examples.get(comma ? Form.POINT : Form.COMMA);
    Require.that(
        contrary == null,
        "%s does not fit `withDecimal(%s)`.",
        contrary,
        comma ? "COMMA" : "POINT");
    (comma ? pointOrThousands : commaOrThousands)
        .stream().forEach(k -> blocks[k >> BITS][k & MASK] = Math.rint(1000 * get(k)));
    for (int k = 0; markers.length > 0 && k < size; k++) {
      blocks[k >> BITS][k & MASK] = isMarker(get(k)) ? Double.NaN : get(k);
    }
  }

  /** One file's decimal mark is no proof that another's 1,234 is a thousand times its fraction. */
  private void requireOwnEvidence(boolean comma) {
    formsByFile.forEach(
        (file, forms) ->
            Require.that(
                !forms.contains(comma ? Form.POINT_OR_THOUSANDS : Form.COMMA_OR_THOUSANDS)
                    || forms.contains(comma ? Form.COMMA : Form.POINT),
                "%s has numbers such as %s, which are thousands if its decimal mark is that of the"
                    + " other files. If it is, give `withDecimal(%s)`; if not, write all files one"
                    + " way.",
                file,
                comma ? "1.234" : "1,234",
                comma ? "COMMA" : "POINT"));
  }

  private boolean detectsComma(int delimiter) {
    Example point = examples.get(Form.POINT);
    Example comma = examples.get(Form.COMMA);
    Require.that(
        point == null || comma == null,
        "The numbers mix decimal marks: %s has a point and %s a comma. Write them all one way.",
        point,
        comma);
    if (point != null || comma != null) {
      return comma != null;
    }
    Example unsurePoint = examples.get(Form.POINT_OR_THOUSANDS);
    Example unsureComma = examples.get(Form.COMMA_OR_THOUSANDS);
    // Beside whole numbers such as 987, a mark before three digits may well group thousands.
    boolean uniform = count(Form.WHOLE) == 0;
    if (unsureComma == null
        && (unsurePoint == null || uniform || delimiter == ',' || delimiter == 0)) {
      return false;
    }
    if (unsurePoint == null && uniform && delimiter == ';') {
      return true;
    }
    ReadOptions.Decimal likelier =
        delimiter == ';' ? ReadOptions.Decimal.COMMA : ReadOptions.Decimal.POINT;
    throw new OpenQuestion(
        Text.format(
            "%s could be a fraction or a whole number with a thousands separator. Say which mark is"
                + " the decimal one: `withDecimal(POINT)` or `withDecimal(COMMA)`.",
            unsureComma != null ? unsureComma : unsurePoint),
        options -> options.withDecimal(likelier));
  }
}
