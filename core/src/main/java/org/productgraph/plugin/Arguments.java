package org.productgraph.plugin;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.run.InvalidInputException;

/**
 * The values of a provider's parameters, defaults included. Every error names the provider.
 *
 * @since 0.1.0
 */
public final class Arguments {
  private final String provider;
  private final Map<String, String> values;

  private Arguments(String provider, Map<String, String> values) {
    this.provider = provider;
    this.values = values;
  }

  /**
   * Reads {@code key=value,key=value} against the parameters that a provider declares. A comma that
   * no {@code key=} follows is part of a value.
   *
   * @throws InvalidInputException if an item is not {@code key=value}, a key is repeated or
   *     unknown, or a required parameter is missing
   */
  public static Arguments parse(Provider provider, String text) {
    Map<String, String> values = new TreeMap<>();
    for (String item : text.isBlank() ? new String[0] : text.split(",(?=\\s*[\\w.-]+=)", -1)) {
      String[] parts = item.split("=", 2);
      String key = parts[0].strip();
      Require.that(
          parts.length == 2,
          "Write the parameters of '%s' as %s:key=value, not '%s'.",
          provider.name(),
          provider.name(),
          item);
      Require.that(
          values.put(key, parts[1].strip()) == null,
          "The parameter '%s' of '%s' is given twice.",
          key,
          provider.name());
    }
    return of(provider, values);
  }

  /**
   * Checks some values against the parameters that a provider declares.
   *
   * @throws InvalidInputException if a key is unknown, or a required parameter is missing
   */
  public static Arguments of(Provider provider, Map<String, String> given) {
    String name = provider.name();
    List<String> keys = provider.parameters().stream().map(Parameter::name).toList();
    Map<String, String> values = new TreeMap<>(given);
    for (String key : values.keySet()) {
      Require.that(
          keys.contains(key),
          "'%s' has no parameter '%s'. It takes %s.",
          name,
          key,
          keys.isEmpty() ? "none" : Text.quoted(keys));
    }
    for (Parameter parameter : provider.parameters()) {
      parameter.defaultValue().ifPresent(value -> values.putIfAbsent(parameter.name(), value));
      Require.that(
          !parameter.isRequired() || values.containsKey(parameter.name()),
          "'%s' needs the parameter '%s' (%s). Write %s:%s=VALUE.",
          name,
          parameter.name(),
          parameter.description(),
          name,
          parameter.name());
    }
    return new Arguments(name, values);
  }

  /** Returns whether a parameter has a value. */
  public boolean has(String key) {
    return values.containsKey(key);
  }

  /**
   * Returns a value as it was written.
   *
   * @throws InvalidInputException if the parameter has no value
   */
  public String text(String key) {
    String value = values.get(key);
    if (value == null) {
      throw new InvalidInputException("'" + provider + "' has no value for '" + key + "'.");
    }
    return value;
  }

  /**
   * Returns a value that must be a finite number.
   *
   * @throws InvalidInputException if the value is missing, or is no finite number
   */
  public double number(String key) {
    double value;
    try {
      value = Double.parseDouble(text(key));
    } catch (NumberFormatException e) {
      value = Double.NaN;
    }
    check(Double.isFinite(value), key, "a number");
    return value;
  }

  /**
   * Returns a value that must be a number above zero.
   *
   * @throws InvalidInputException if the value is missing, or is no finite number above zero
   */
  public double positive(String key) {
    check(number(key) > 0, key, "above zero");
    return number(key);
  }

  /**
   * Returns a value that must be one of some words.
   *
   * @throws InvalidInputException if the value is missing, or is none of the choices
   */
  public String oneOf(String key, String... choices) {
    check(List.of(choices).contains(text(key)), key, "one of " + Text.quoted(List.of(choices)));
    return text(key);
  }

  private void check(boolean holds, String key, String expected) {
    Require.that(
        holds,
        "The parameter '%s' of '%s' must be %s, not '%s'.",
        key,
        provider,
        expected,
        text(key));
  }

  /** Returns the form that {@link #parse} reads. */
  @Override
  public String toString() {
    return values.entrySet().stream()
        .map(e -> e.getKey() + "=" + e.getValue())
        .collect(Collectors.joining(","));
  }
}
