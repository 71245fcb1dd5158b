package org.productgraph.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.productgraph.io.internal.Labels;

/**
 * A stacked header in one row, whose names are tuples such as {@code ('open', 'a')}. That is how
 * pandas stores the columns of a MultiIndex in Parquet and JSON.
 */
final class TupleHeader {
  private static final Pattern TUPLE = Pattern.compile("\\(.*\\)|\\[.*]");

  /** A string in either kind of quotes, or a number, and then the end of the item. */
  private static final Pattern ITEM =
      Pattern.compile("\\G\\s*(?:(['\"])((?:(?!\\1)[^\\\\]|\\\\.)*+)\\1|([-+.\\w]+))\\s*(?:,|$)");

  private static final Pattern ESCAPE =
      Pattern.compile("\\\\(?:x(\\p{XDigit}{2})|u(\\p{XDigit}{4})|(['\"\\\\]))");

  private TupleHeader() {}

  /** Returns the header, if a row has tuples of this length. */
  static Optional<Header> of(Row row, int depth) {
    List<List<String>> columns = row.texts().stream().map(TupleHeader::items).toList();
    if (columns.stream().noneMatch(items -> items.size() == depth)) {
      return Optional.empty();
    }
    List<List<String>> levels =
        IntStream.range(0, depth)
            .mapToObj(
                level ->
                    columns.stream()
                        .map(items -> items.size() == depth ? items.get(level) : "")
                        .toList())
            .toList();
    List<String> names = columns.stream().map(items -> String.join(" ", items).strip()).toList();
    return Optional.of(
        new Header(Header.of(names, row.line()).names(), row.line(), levels, names.size(), true));
  }

  /** Returns the items of a tuple, or else the name alone. */
  private static List<String> items(String name) {
    if (!TUPLE.matcher(name).matches()) {
      return List.of(name);
    }
    String inner = name.substring(1, name.length() - 1);
    List<String> items = new ArrayList<>();
    int end = 0;
    for (Matcher item = ITEM.matcher(inner); item.find(); end = item.end()) {
      items.add(item.group(1) == null ? item.group(3) : Labels.trim(unescaped(item.group(2))));
    }
    return end == inner.length() ? items : List.of(name);
  }

  private static String unescaped(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape -> {
              String code = escape.group(1) == null ? escape.group(2) : escape.group(1);
              return Matcher.quoteReplacement(
                  code == null ? escape.group(3) : Character.toString(Integer.parseInt(code, 16)));
            });
  }
}
