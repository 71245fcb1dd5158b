package org.productgraph.io.inspect;

import java.util.List;
import java.util.regex.Pattern;
import org.productgraph.io.internal.Labels;

/** What the usual names of columns say about them. */
enum ColumnNames {
  /** Times of which each day or year has the same, so that they make a good axis. */
  HOUR("hour|hr|hh|hourofday|timeofday|slot"),
  MONTH("month|mon|monat|mois|mes"),
  /** Other times, and repeats. */
  TIME(
      "t|.*(date|time|timestamp)|time(period|step|index)?|datum|year|yr|#?yy|yyyy|day|dd|doy|dayofyear|week|quarter|minute|second"
          + "|period|step|epoch|sample|trial|run|rep|repeat|replicate|jahr|tag|annee|jour|elapsed"),
  ID("id|.+id|no|nr|index|code|station|site|sensor|node|subject|channel|unnamed:0"),
  PLACE("lat|latitude|lon|long|lng|longitude"),
  VALUE("values?|obsvalue|reading|measurement");

  private static final List<String> UNITS =
      List.of("year", "quarter", "month", "week", "date", "day", "hour", "minute", "second");

  private final Pattern pattern;

  ColumnNames(String names) {
    pattern = Pattern.compile(names);
  }

  boolean fit(ColumnProfile column) {
    // "humid" and "lipid" are readings, "station_id" and "stationID" are not.
    boolean wordEnding = this == ID && column.name.matches(".*[a-z]id");
    return !wordEnding && pattern.matcher(Labels.loose(column.name)).matches();
  }

  /** Returns whether a column is the time of day, by its name or by labels such as "6:00". */
  static boolean isHour(ColumnProfile column) {
    return HOUR.fit(column)
        || (column.isComplete()
            && column.labels().stream().allMatch(label -> label.matches("\\d+:\\d\\d(:00)?")));
  }

  /** Returns a number that puts longer units of time first, so that samples follow in time. */
  static int fineness(ColumnProfile column) {
    String name = Labels.loose(column.name);
    return isHour(column)
        ? UNITS.indexOf("hour")
        : UNITS.contains(name)
            ? UNITS.indexOf(name)
            : name.matches(".*time.*|t") ? UNITS.size() : 0;
  }

  /** Returns whether a column is a time or a repeat, by its labels or by its name. */
  static boolean isTime(ColumnProfile column) {
    return column.kind() == ColumnProfile.Kind.DATE
        || isHour(column)
        || MONTH.fit(column)
        || TIME.fit(column);
  }
}
