package org.productgraph.io.internal.table;

import static org.productgraph.io.options.ReadOptions.DateOrder.DMY;
import static org.productgraph.io.options.ReadOptions.DateOrder.MDY;
import static org.productgraph.io.options.ReadOptions.DateOrder.YMD;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.productgraph.internal.Text;
import org.productgraph.io.internal.OpenQuestion;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.io.options.ReadOptions.DateOrder;
import org.productgraph.run.InvalidInputException;

/** The different labels of a column, read as dates in one order of day and month. */
public final class DateColumn {
  private final String column;
  private final List<String> labels;
  private final IntFunction<String> place;
  private final List<DateText> dates = new ArrayList<>();

  /** Parses the labels, up to the first that is no date. */
  public DateColumn(String column, List<String> labels, IntFunction<String> place) {
    this.column = column;
    this.labels = labels;
    this.place = place;
    labels.stream()
        .map(DateText::parse)
        .takeWhile(Optional::isPresent)
        .forEach(date -> dates.add(date.orElseThrow()));
  }

  /** Returns whether every label is a real date in some order of day and month. */
  public boolean isDates() {
    return dates.size() == labels.size()
        && (firstUnreal(DMY) < 0 || firstUnreal(MDY) < 0 || mayBeYearFirst());
  }

  public boolean hasTimes() {
    return dates.stream().anyMatch(date -> date.time().isPresent());
  }

  /** Returns whether the dates cover a week or more, with several hours a day and none twice. */
  public boolean isHourly() {
    Set<List<Integer>> days = new HashSet<>();
    Set<List<Integer>> hours = new HashSet<>();
    for (DateText date : dates) {
      int hour = date.time().map(LocalTime::getHour).orElse(0);
      days.add(List.of(date.year(), date.first(), date.second()));
      hours.add(List.of(date.year(), date.first(), date.second(), hour));
    }
    return days.size() >= 7 && hours.size() == dates.size() && hours.size() >= 3 * days.size();
  }

  /** Returns whether the dates cover three years or more, with several in each. */
  public boolean isMonthly() {
    long years = dates.stream().map(DateText::year).distinct().count();
    return years >= 3 && dates.size() >= 3 * years;
  }

  /**
   * Returns a view of the dates. The order of day and month comes from the options or from the
   * dates that allow only one; it is asked for if it is still open and changes the view.
   *
   * @param view makes what is wanted from the clock times of the labels
   */
  <T> T read(ReadOptions options, Function<List<LocalDateTime>, T> view) {
    if (dates.size() < labels.size()) {
      throw new InvalidInputException(
          cite(dates.size())
              + " is not a date. Write it as 2018-03-04, with a time such as 13:00 if needed.");
    }
    List<String> given = options.values("date-order");
    if (!given.isEmpty()) {
      DateOrder order = DateOrder.valueOf(given.get(0));
      int unreal = firstUnreal(order);
      if (unreal >= 0) {
        throw new InvalidInputException(
            Text.format("%s is not a real date with `withDateOrder(%s)`.", cite(unreal), order));
      }
      return view.apply(times(order));
    }
    if (mayBeYearFirst()) {
      throw new OpenQuestion(
          cite(0)
              + " could have the year first or last. Give `withDateOrder(YMD)`,"
              + " `withDateOrder(DMY)` or `withDateOrder(MDY)`.",
          open -> open.withDateOrder(YMD));
    }
    int notDayFirst = firstUnreal(DMY);
    int notMonthFirst = firstUnreal(MDY);
    if (notDayFirst >= 0 && notMonthFirst >= 0) {
      throw contradiction(notDayFirst, notMonthFirst);
    }
    T result = view.apply(times(notDayFirst < 0 ? DMY : MDY));
    int open = firstWhere(date -> date.unsettled() && date.first() != date.second());
    if (notDayFirst < 0
        && notMonthFirst < 0
        && open >= 0
        && !result.equals(view.apply(times(MDY)))) {
      boolean dayFirst = daysSpanned(times(DMY)) <= daysSpanned(times(MDY));
      throw new OpenQuestion(
          cite(open)
              + " could have the day or the month first, and no other date settles it. Give"
              + " `withDateOrder(DMY)` or `withDateOrder(MDY)`.",
          asked -> asked.withDateOrder(dayFirst ? DMY : MDY));
    }
    return result;
  }

  /**
   * Nearly any three short numbers make a date with the year first, so that reading is a rival only
   * if it brings the dates closer together than the others do.
   */
  private boolean mayBeYearFirst() {
    if (!dates.stream().allMatch(date -> date.unsettled() && date.shortYear())
        || firstUnreal(YMD) >= 0) {
      return false;
    }
    long days = daysSpanned(times(YMD));
    return Stream.of(DMY, MDY)
        .allMatch(order -> firstUnreal(order) >= 0 || daysSpanned(times(order)) > days);
  }

  private static long daysSpanned(List<LocalDateTime> times) {
    return Duration.between(Collections.min(times), Collections.max(times)).toDays();
  }

  private InvalidInputException contradiction(int notDayFirst, int notMonthFirst) {
    for (int label : new int[] {notDayFirst, notMonthFirst}) {
      if (dates.get(label).resolve(true).isEmpty() && dates.get(label).resolve(false).isEmpty()) {
        return new InvalidInputException(cite(label) + " is not a real date.");
      }
    }
    return new InvalidInputException(
        Text.format(
            "The dates mix two orders: %s has the day first and %s the month. Write them all one"
                + " way.",
            cite(notMonthFirst), cite(notDayFirst)));
  }

  /** Returns the moment that a label's clock time stands for, given its written offset. */
  LocalDateTime instant(int label, LocalDateTime clock) {
    return clock.minusSeconds(dates.get(label).offsetSeconds());
  }

  /** Returns the label that a key makes of each clock time. */
  List<String> labels(Key key, List<LocalDateTime> times) {
    return key.step() > 0 ? steps(key, times) : times.stream().map(key::of).toList();
  }

  /** When the clocks change, one step is reached under two offsets. The later one names it. */
  private List<String> steps(Key key, List<LocalDateTime> times) {
    List<LocalDateTime> steps = times.stream().map(key::nearest).toList();
    BinaryOperator<Integer> later =
        BinaryOperator.maxBy(Comparator.comparing(k -> instant(k, times.get(k))));
    Map<LocalDateTime, Integer> latest = new HashMap<>();
    for (int k = 0; k < steps.size(); k++) {
      latest.merge(instant(k, steps.get(k)), k, later);
    }
    return IntStream.range(0, steps.size())
        .mapToObj(k -> Objects.requireNonNull(latest.get(instant(k, steps.get(k)))))
        .map(k -> key.label(steps.get(k), dates.get(k).offsetSeconds()))
        .toList();
  }

  private int firstWhere(Predicate<DateText> test) {
    return IntStream.range(0, dates.size())
        .filter(k -> test.test(dates.get(k)))
        .findFirst()
        .orElse(-1);
  }

  private int firstUnreal(DateOrder order) {
    return firstWhere(date -> date.inOrder(order).isEmpty());
  }

  private List<LocalDateTime> times(DateOrder order) {
    return dates.stream().map(date -> date.inOrder(order).orElseThrow()).toList();
  }

  private String cite(int label) {
    return Text.format(
        "%s (%s, column '%s')", Text.quoted(labels.get(label)), place.apply(label), column);
  }
}
