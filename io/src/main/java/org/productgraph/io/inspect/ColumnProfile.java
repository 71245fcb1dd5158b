package org.productgraph.io.inspect;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.productgraph.internal.Text;
import org.productgraph.io.internal.table.DateColumn;
import org.productgraph.io.internal.table.FlaggedValue;
import org.productgraph.io.internal.table.LabelColumn;
import org.productgraph.io.internal.table.NumberText;
import org.productgraph.io.internal.table.Row;

/** What the cells of one column are, and their labels as long as the column could be a key. */
final class ColumnProfile {
  enum Kind {
    EMPTY("empty"),
    WHOLE("whole number"),
    NUMBER("number"),
    DATE("date"),
    TEXT("text");

    final String word;

    Kind(String word) {
      this.word = word;
    }
  }

  /** Numbers with fractions are labels only as the levels of a grid, of which there are few. */
  private static final int MOST_LEVELS = 2000;

  /** Numbers this far to the right are readings, which spares a wide table their labels. */
  private static final int MOST_NUMERIC_KEYS = 32;

  /** A column of numbers with more different words than this is not just marking its gaps. */
  private static final int MOST_CODES = 5;

  private static final Pattern USUAL_CODE =
      Pattern.compile("(?i)[?.:*x]+|n\\.[ad]\\.?|missing|#.+[!?]");

  final int position;
  final String name;
  final ValueRange range = new ValueRange();

  /** The first few different words, with their counts. */
  final Map<String, Long> words = new LinkedHashMap<>();

  boolean hasFlags;
  long gaps;
  long texts;
  private boolean fractions;
  private @Nullable LabelColumn labels;
  private @Nullable Kind kind;

  ColumnProfile(int position, String name) {
    this.position = position;
    this.name = name;
    labels = new LabelColumn(name);
  }

  void add(Row row, NumberText parser) {
    NumberText.Form form = row.read(position, parser);
    if (form == NumberText.Form.GAP) {
      gaps++;
    } else if (form == NumberText.Form.TEXT && row.isDuration(position)) {
      addNumber(row.storedNumber(position));
    } else if (form == NumberText.Form.TEXT || form == NumberText.Form.INFINITE) {
      row.requireKnown(position);
      addText(row.text(position), parser);
    } else {
      addNumber(parser.value());
    }
    if (labels != null) {
      boolean readings =
          range.count() > texts
              && (position >= MOST_NUMERIC_KEYS
                  || (fractions && position > 0 && labels.labels().size() > MOST_LEVELS));
      if (readings || row.isEmpty(position)) {
        labels = null;
      } else {
        labels.add(row, position);
      }
    }
  }

  private void addNumber(double value) {
    range.add(value);
    fractions |= value != Math.rint(value);
  }

  private void addText(String text, NumberText parser) {
    boolean manyWords = words.size() > MOST_CODES;
    Optional<FlaggedValue> flagged = manyWords ? Optional.empty() : FlaggedValue.parse(text);
    // Labels such as "12a" look like flagged values, so those count as words until a number comes.
    if (flagged.isPresent()
        && !text.equals(":")
        && (range.count() > 0 || !text.matches("\\d+\\p{Alpha}+"))) {
      hasFlags = true;
      if (parser.read(flagged.get().value()) == NumberText.Form.GAP) {
        gaps++;
      } else {
        addNumber(parser.value());
      }
      return;
    }
    texts++;
    if (!manyWords) {
      words.merge(text, 1L, Long::sum);
    }
  }

  /** Call it after the last row. */
  Kind kind() {
    if (kind == null) {
      kind = findKind();
    }
    return kind;
  }

  private Kind findKind() {
    boolean coded =
        words.size() <= MOST_CODES
            && (range.count() > texts
                || words.keySet().stream().allMatch(USUAL_CODE.asMatchPredicate()));
    if (coded && range.count() == 0) {
      return Kind.EMPTY;
    }
    if (coded) {
      boolean digits =
          !fractions
              && texts == 0
              && labels != null
              && labels.labels().stream().allMatch(label -> label.length() == 8);
      return digits && isDates() ? Kind.DATE : fractions ? Kind.NUMBER : Kind.WHOLE;
    }
    return isDates() ? Kind.DATE : Kind.TEXT;
  }

  private boolean isDates() {
    return labels != null && new DateColumn(name, labels.labels(), labels::place).isDates();
  }

  boolean isNumeric() {
    return kind() == Kind.WHOLE || kind() == Kind.NUMBER;
  }

  /** Returns whether each row has a label. "NA" is one among text, and a gap among numbers. */
  boolean isComplete() {
    return labels != null && (!isNumeric() || gaps == 0) && kind() != Kind.EMPTY;
  }

  /** Returns the different labels of a complete column, in order of first appearance. */
  List<String> labels() {
    return Objects.requireNonNull(labels).labels();
  }

  /** Returns the number of a row's label. */
  int at(int row) {
    return Objects.requireNonNull(labels).at(row);
  }

  Inspection.Field field(int rows) {
    long absent = isNumeric() || kind() == Kind.EMPTY ? gaps + texts : isComplete() ? 0 : gaps;
    return new Inspection.Field(
        name, kind().word, OptionalLong.of(rows - absent), OptionalLong.of(absent), content(rows));
  }

  private String content(int rows) {
    if (isNumeric() || kind() == Kind.EMPTY) {
      boolean levels = isComplete() && range.varies() && 2 * labels().size() <= rows;
      return range + (levels ? Text.format(", %,d different", labels().size()) : "");
    }
    if (!isComplete()) {
      return Text.quoted(words.keySet().stream().limit(3).toList());
    }
    List<String> all = labels();
    return kind() == Kind.DATE
        ? Text.format("%s to %s, %,d different", all.get(0), all.get(all.size() - 1), all.size())
        : Text.quoted(all, 3);
  }
}
