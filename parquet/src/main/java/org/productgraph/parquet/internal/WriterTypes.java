package org.productgraph.parquet.internal;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Map;
import java.util.Optional;

/**
 * What a writer says of its columns beyond what Parquet can.
 *
 * @param types by column, the types that Parquet lacks: "timedelta64[UNIT]" and "period[FREQUENCY]"
 *     as pandas calls them, and any other by its own name
 * @param zones by column, the time zones of instants
 */
record WriterTypes(Map<String, String> types, Map<String, String> zones) {
  Optional<String> type(String column) {
    return Optional.ofNullable(types.get(column));
  }

  /** Returns the time zone of a column, if it has one that Java knows. */
  Optional<ZoneId> zone(String column) {
    try {
      return Optional.ofNullable(zones.get(column)).map(ZoneId::of);
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }
}
