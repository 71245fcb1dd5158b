package org.productgraph.io.internal.formats.cf;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class CfTimeTest {
  private static Optional<List<String>> labels(
      String units, String calendar, String numbers, double precision) {
    List<BigDecimal> values = Stream.of(numbers.split(" ", -1)).map(BigDecimal::new).toList();
    return CfTime.of(units, calendar).flatMap(time -> time.labels(values, precision));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/org/productgraph/io/arrays/times.txt", delimiter = '|')
  void timesAreThoseOfCftime(String calendar, String units, String numbers, String times) {
    assertThat(labels(units, calendar, numbers, 0)).contains(List.of(times.split(" ", -1)));
  }

  @ParameterizedTest
  @CsvSource({
    "days since 2000-01-01, '', 100.041664, 1.2e-7, 2000-04-10T01:00:00",
    "seconds since 1992-10-8 15:15:42.5 -6:00, '', 0, 0, 1992-10-08T21:15:42.5",
    "Hours Since 2000-01-01 00:00:00 UTC, Gregorian, -1, 0, 1999-12-31T23:00:00",
    "hours since 2000-01-01 00:00:00 0:00, '', 24, 0, 2000-01-02",
    "nanoseconds since 1970-01-01, '', 1600000000000000001, 0, 2020-09-13T12:26:40.000000001",
    "months since 2000-01-30, 360_day, 1, 0, 2000-02-30"
  })
  void aTimeIsAsExactAsItsNumber(
      String units, String calendar, String number, double precision, String time) {
    assertThat(labels(units, calendar, number, precision)).contains(List.of(time));
  }

  @ParameterizedTest
  @CsvSource({
    "months since 2000-01-01, standard, 1",
    "days since 2001-02-29, standard, 1",
    "days since 1582-10-10, standard, 1",
    "days since 0000-01-01, standard, 1",
    "days since 2000-01-01, none, 1",
    "days since the start, standard, 1",
    "days since 2000-01-01, standard, 1e30"
  })
  void whatIsNoDateGivesNone(String units, String calendar, String number) {
    assertThat(labels(units, calendar, number, 0)).isEmpty();
  }
}
