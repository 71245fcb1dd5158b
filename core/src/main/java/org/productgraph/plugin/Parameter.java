package org.productgraph.plugin;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A parameter that a {@link Provider} accepts.
 *
 * @since 0.1.0
 */
public final class Parameter {
  private final String name;
  private final String description;
  private final @Nullable String defaultValue;
  private final boolean required;

  private Parameter(
      String name, String description, @Nullable String defaultValue, boolean required) {
    this.name = name;
    this.description = description;
    this.defaultValue = defaultValue;
    this.required = required;
  }

  /** Declares a parameter that must be given. */
  public static Parameter required(String name, String description) {
    return new Parameter(name, description, null, true);
  }

  /** Declares a parameter that may be left without a value. */
  public static Parameter optional(String name, String description) {
    return new Parameter(name, description, null, false);
  }

  /** Declares a parameter with a default. */
  public static Parameter withDefault(String name, String description, String defaultValue) {
    return new Parameter(name, description, defaultValue, false);
  }

  /** Returns the key. */
  public String name() {
    return name;
  }

  /** Returns what it means, in one line. */
  public String description() {
    return description;
  }

  /** Returns the value used when none is given. */
  public Optional<String> defaultValue() {
    return Optional.ofNullable(defaultValue);
  }

  /** Returns whether it must be given. */
  public boolean isRequired() {
    return required;
  }
}
