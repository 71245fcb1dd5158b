package org.productgraph.app.command;

import java.util.List;
import java.util.StringJoiner;
import org.productgraph.Learner;
import org.productgraph.format.ArrayReader;
import org.productgraph.format.FactorWriter;
import org.productgraph.format.TableReader;
import org.productgraph.internal.Text;
import org.productgraph.plugin.Parameter;
import org.productgraph.plugin.Provider;
import org.productgraph.problem.Regularizer;
import org.productgraph.problem.Solver;
import org.productgraph.restore.GapModel;
import org.productgraph.signal.Distance;
import picocli.CommandLine.Command;

/** {@code pgl plugins}. */
@Command(
    name = "plugins",
    description =
        "List every method, distance, regularizer, solver and file format found, with its"
            + " parameters.",
    footer = {"  pgl plugins", "  pgl plugins --plugins my-regularizers.jar"})
public final class PluginsCommand extends PglCommand {
  @Override
  public boolean onlyPrints() {
    return true;
  }

  @Override
  public int run() {
    console.result(
        String.join(
            "\n\n",
            section("Methods (--method)", registry.all(Learner.class)),
            section("Distances (--distance)", registry.all(Distance.class)),
            section("Models for gaps (--model)", registry.all(GapModel.class)),
            section("Regularizers (--regularizer)", registry.all(Regularizer.class)),
            section("Solvers (--solver)", registry.all(Solver.class)),
            section("Table readers", registry.all(TableReader.class)),
            section("Array readers", registry.all(ArrayReader.class)),
            section("Writers", registry.all(FactorWriter.class))));
    return 0;
  }

  private static String section(String title, List<? extends Provider> providers) {
    StringJoiner text = new StringJoiner("\n").add(title);
    for (Provider provider : providers) {
      text.add(Text.format("  %-19s %s", provider.name(), provider.description()));
      for (Parameter parameter : provider.parameters()) {
        String note =
            parameter.isRequired()
                ? " (required)"
                : parameter.defaultValue().map(value -> " (default: " + value + ")").orElse("");
        text.add(
            Text.format("  %-19s   %s: %s%s", "", parameter.name(), parameter.description(), note));
      }
    }
    return text.toString();
  }
}
