package org.productgraph.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.productgraph.internal.Require;
import org.productgraph.io.internal.Labels;

/** A column of labels, stored as one number per row. No string is made for a label seen before. */
public final class LabelColumn {
  private final String name;
  private final IntColumn rows = new IntColumn();
  private final List<String> labels = new ArrayList<>();
  private final LineColumn firstLines = new LineColumn();
  private final Map<String, Integer> byIdentity = new HashMap<>();

  /** An open-addressed table from each spelling to its label's number. */
  private char[] @Nullable [] spellings = new char[64][];

  private int[] numbers = new int[64];
  private int spellingCount;

  public LabelColumn(String name) {
    this.name = name;
  }

  public void add(Row row, int cell) {
    char[] text = row.characters();
    int from = row.start(cell);
    int to = from + row.length(cell);
    int slot = slot(text, from, to);
    if (spellings[slot] != null) {
      rows.add(numbers[slot]);
    } else {
      addSpelling(row, cell, slot, Arrays.copyOfRange(text, from, to));
    }
  }

  private void addSpelling(Row row, int cell, int slot, char[] spelling) {
    row.requireKnown(cell);
    String label = row.text(cell);
    Require.that(
        !label.isEmpty(),
        "Line %d has no '%s'. Fill the cell in, or remove the row if it is a total or a footnote.",
        row.line(),
        name);
    int number = byIdentity.computeIfAbsent(Labels.identity(label), identity -> labels.size());
    if (number == labels.size()) {
      labels.add(label);
      firstLines.add(row);
    }
    spellings[slot] = spelling;
    numbers[slot] = number;
    rows.add(number);
    if (2 * ++spellingCount > numbers.length) {
      grow();
    }
  }

  private int slot(char[] text, int from, int to) {
    int hash = 0;
    for (int k = from; k < to; k++) {
      hash = 127 * hash + text[k];
    }
    hash *= 0x9E3779B1;
    int mask = numbers.length - 1;
    for (int slot = (hash ^ (hash >>> 15)) & mask; ; slot = (slot + 1) & mask) {
      char[] spelling = spellings[slot];
      if (spelling == null || matches(spelling, text, from, to)) {
        return slot;
      }
    }
  }

  /** Labels are short, and for those a plain loop beats {@code Arrays.equals}. */
  private static boolean matches(char[] spelling, char[] text, int from, int to) {
    if (spelling.length != to - from) {
      return false;
    }
    for (int k = 0; k < spelling.length; k++) {
      if (spelling[k] != text[from + k]) {
        return false;
      }
    }
    return true;
  }

  private void grow() {
    char[][] old = spellings;
    int[] oldNumbers = numbers;
    spellings = new char[2 * old.length][];
    numbers = new int[2 * old.length];
    for (int k = 0; k < old.length; k++) {
      if (old[k] != null) {
        int slot = slot(old[k], 0, old[k].length);
        spellings[slot] = old[k];
        numbers[slot] = oldNumbers[k];
      }
    }
  }

  /** Returns the different labels in order of first appearance. */
  public List<String> labels() {
    return labels;
  }

  /** Returns the number of the label in a row. */
  public int at(int row) {
    return rows.get(row);
  }

  /** Returns where a label first appears, as in "line 7". */
  public String place(int label) {
    return "line " + firstLines.get(label);
  }
}
