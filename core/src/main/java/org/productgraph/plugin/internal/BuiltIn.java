package org.productgraph.plugin.internal;

import java.util.List;
import org.productgraph.plugin.Parameter;
import org.productgraph.plugin.Provider;

/** A provider whose name, description and parameters are constants. */
public abstract class BuiltIn implements Provider {
  private final String name;
  private final String description;
  private final List<Parameter> parameters;

  protected BuiltIn(String name, String description, Parameter... parameters) {
    this.name = name;
    this.description = description;
    this.parameters = List.of(parameters);
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String description() {
    return description;
  }

  @Override
  public final List<Parameter> parameters() {
    return parameters;
  }
}
