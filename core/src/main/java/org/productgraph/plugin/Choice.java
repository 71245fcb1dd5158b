package org.productgraph.plugin;

/**
 * A provider with the values of its parameters.
 *
 * @param <P> the extension point
 * @param provider the provider
 * @param arguments the values
 * @since 0.1.0
 */
public record Choice<P extends Provider>(P provider, Arguments arguments) {
  /** Returns {@code name} or {@code name:key=value,...}, as {@link Registry#choose} reads it. */
  @Override
  public String toString() {
    String values = arguments.toString();
    return values.isEmpty() ? provider.name() : provider.name() + ":" + values;
  }
}
