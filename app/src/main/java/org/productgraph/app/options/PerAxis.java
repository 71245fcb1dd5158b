package org.productgraph.app.options;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;

/**
 * The values of an option for each axis: one for all, a list in axis order, or {@code AXIS=VALUE}.
 */
public final class PerAxis {
  private final String option;
  private final List<String> axes;
  private final Map<String, String> general = new LinkedHashMap<>();
  private final Map<String, String> named = new LinkedHashMap<>();

  /** Reads every use of an option. A value that names its axis wins over one that does not. */
  public PerAxis(String option, List<String> uses, List<Axis> axes) {
    this(option, uses, axes, false);
  }

  /** Reads an option whose values may have parameters, as in {@code AXIS=NAME:KEY=VALUE,...}. */
  static PerAxis ofProviders(String option, List<String> uses, List<Axis> axes) {
    return new PerAxis(option, uses, axes, true);
  }

  private PerAxis(String option, List<String> uses, List<Axis> axes, boolean parameters) {
    this.option = option;
    this.axes = axes.stream().map(Axis::name).toList();
    List<String> bare = new ArrayList<>();
    for (String use : uses) {
      for (String[] parts : items(use, parameters)) {
        if (parts.length == 1) {
          bare.add(parts[0].strip());
        } else {
          Require.that(
              named.put(find(option, parts[0], axes), parts[1].strip()) == null,
              "%s is given twice for axis '%s'.",
              option,
              parts[0]);
        }
      }
    }
    Require.that(
        bare.size() <= 1 || bare.size() == axes.size(),
        "%s has %d values, but the axes are %s. Give one value for all, one for each, or"
            + " AXIS=VALUE.",
        option,
        bare.size(),
        Text.quoted(this.axes));
    for (int m = 0; m < axes.size() && !bare.isEmpty(); m++) {
      general.put(this.axes.get(m), bare.get(m % bare.size()));
    }
  }

  /** Splits one use of the option into its values, each alone or after the name of its axis. */
  private List<String[]> items(String use, boolean parameters) {
    for (String axis : axes) {
      if (axis.matches(".*[:=,].*") && use.startsWith(axis + "=")) {
        return List.<String[]>of(new String[] {axis, use.substring(axis.length() + 1)});
      }
    }
    if (parameters && use.contains(":")) {
      return List.<String[]>of(use.matches("[^:]*=.*") ? use.split("=", 2) : new String[] {use});
    }
    // After AXIS= a comma is part of the value, as in a file's name, unless another AXIS= follows.
    return Arrays.stream(use.split(use.matches("[^,]*=.*") ? ",(?=[^,]*=)" : ",", -1))
        .map(item -> item.split("=", 2))
        .toList();
  }

  String option() {
    return option;
  }

  /** Returns the name of the axis that the user means, whatever the letter case. */
  public static String find(String option, String name, List<Axis> axes) {
    List<String> names = axes.stream().map(Axis::name).toList();
    return Stream.concat(
            names.stream().filter(name.strip()::equals),
            names.stream().filter(name.strip()::equalsIgnoreCase))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    Text.format(
                        "%s names the axis '%s', but the axes are %s.",
                        option, name, Text.quoted(names))));
  }

  /** Returns 2 if the axis was named, 1 if it has a value otherwise, and 0 if it has none. */
  int rank(String axis) {
    return named.containsKey(axis) ? 2 : general.containsKey(axis) ? 1 : 0;
  }

  public Optional<String> text(String axis) {
    return Optional.ofNullable(named.getOrDefault(axis, general.get(axis)));
  }

  public Optional<Double> number(String axis) {
    return parsed(axis, Double::valueOf, "a number");
  }

  public Optional<Integer> count(String axis) {
    return parsed(axis, Integer::valueOf, "a whole number");
  }

  /** A method that returns a copy of some settings with a value for one axis. */
  public interface Setter<S, V> {
    S with(S settings, String axis, V value);
  }

  public <S> S applyTexts(S settings, Setter<S, String> setter) {
    return apply(settings, setter, this::text);
  }

  public <S> S applyNumbers(S settings, Setter<S, Double> setter) {
    return apply(settings, setter, this::number);
  }

  public <S> S applyCounts(S settings, Setter<S, Integer> setter) {
    return apply(settings, setter, this::count);
  }

  private <S, V> S apply(S start, Setter<S, V> setter, Function<String, Optional<V>> values) {
    S settings = start;
    for (String axis : axes) {
      Optional<V> value = values.apply(axis);
      settings = value.isPresent() ? setter.with(settings, axis, value.get()) : settings;
    }
    return settings;
  }

  private <T> Optional<T> parsed(String axis, Function<String, T> parser, String kind) {
    try {
      return text(axis).map(parser);
    } catch (NumberFormatException e) {
      throw new InvalidInputException(
          Text.format("%s must be %s, not '%s'.", option, kind, text(axis).orElse("")), e);
    }
  }
}
