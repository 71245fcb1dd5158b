package org.productgraph.spark.internal;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.productgraph.internal.Text;
import org.productgraph.internal.moments.Moments;
import org.productgraph.io.internal.Labels;
import org.productgraph.io.internal.table.NumberText;
import org.productgraph.run.InvalidInputException;

/**
 * Turns the cells of the value column into readings or gaps. The decimal mark is a point unless
 * given.
 */
record ValueCoder(List<String> missing, List<String> decimal) implements Serializable {
  ToDoubleFunction<@Nullable Object> reader() {
    NumberText parser = new NumberText(missing);
    Set<Double> markers =
        missing.stream()
            .map(marker -> parse(new NumberText(List.of()), marker, true))
            .collect(Collectors.toSet());
    Set<Float> floatMarkers = markers.stream().map(Double::floatValue).collect(Collectors.toSet());
    return cell -> {
      if (cell instanceof Float number && floatMarkers.contains(number)) {
        return Double.NaN;
      }
      double value = number(parser, cell);
      if (Double.isNaN(value) || (!markers.isEmpty() && markers.contains(value))) {
        return Double.NaN;
      }
      if (!(Math.abs(value) < Moments.LARGEST)) {
        throw new InvalidInputException(
            Text.format(
                "The value %s is infinite or too large. Correct it or, if it marks a gap, add"
                    + " `withMissing(\"%s\")`.",
                cell, cell));
      }
      return value;
    };
  }

  private double number(NumberText parser, @Nullable Object cell) {
    if (cell instanceof Double number) {
      return number;
    }
    if (cell instanceof Float number) {
      return Labels.shortest(number);
    }
    return cell == null ? Double.NaN : parse(parser, cell.toString(), false);
  }

  private double parse(NumberText parser, String cell, boolean lenient) {
    NumberText.Form form = parser.read(cell);
    boolean comma = decimal.contains("COMMA");
    boolean fits =
        switch (form) {
          case TEXT -> false;
          case POINT -> !comma;
          case COMMA -> comma;
          case COMMA_OR_THOUSANDS -> !decimal.isEmpty();
          default -> true;
        };
    if (!fits && !lenient) {
      throw new InvalidInputException(
          Text.quoted(cell)
              + " is not a number with the decimal mark in use. Give `withDecimal(POINT)`,"
              + " `withDecimal(COMMA)` or, if it marks a gap, `withMissing`.");
    }
    return form == (comma ? NumberText.Form.POINT_OR_THOUSANDS : NumberText.Form.COMMA_OR_THOUSANDS)
        ? Math.rint(1000 * parser.value())
        : parser.value();
  }
}
