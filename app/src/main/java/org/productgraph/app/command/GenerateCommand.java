package org.productgraph.app.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.app.options.PerAxis;
import org.productgraph.app.session.Output;
import org.productgraph.internal.Memory;
import org.productgraph.internal.Seeds;
import org.productgraph.internal.Shape;
import org.productgraph.internal.Text;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import org.productgraph.synthetic.GraphFamily;
import org.productgraph.synthetic.SignalGenerator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code pgl generate}. */
@Command(
    name = "generate",
    description =
        "Draw random graphs and signals that are smooth on their product, and write both to"
            + " pgl-generated or --out.",
    footer = {
      "  pgl generate --sizes 20,25 --samples 1000 --family erdos-renyi --out truth",
      "  pgl generate --sizes 30,12,8 --samples 50 --components 3,1,1 --noise 0.1 --missing-rate"
          + " 0.2"
    })
public final class GenerateCommand extends PglCommand {
  private static final Map<String, String> SHORT_NAMES =
      Map.of(
          "er",
          "erdos-renyi",
          "random",
          "erdos-renyi",
          "pa",
          "preferential-attachment",
          "preferential",
          "preferential-attachment");

  @Option(
      names = "--sizes",
      required = true,
      split = ",",
      paramLabel = "N",
      description = "The number of nodes of each axis.")
  int[] sizes = {};

  @Option(
      names = "--samples",
      required = true,
      paramLabel = "T",
      description = "The number of samples.")
  int samples;

  @Option(
      names = "--family",
      paramLabel = "NAME",
      description = "community (default), erdos-renyi, preferential-attachment or grid. Per axis.")
  List<String> families = new ArrayList<>();

  @Option(
      names = "--components",
      paramLabel = "K",
      description = "The number of components (default: 1). Per axis.")
  List<String> components = new ArrayList<>();

  @Option(
      names = "--noise",
      paramLabel = "SIGMA",
      description = "The standard deviation of white noise to add.")
  double noise;

  @Option(
      names = "--missing-rate",
      paramLabel = "SHARE",
      description = "The share of values to turn into gaps.")
  double missingRate;

  @Override
  String defaultOut() {
    return "pgl-generated";
  }

  @Override
  public int run() {
    Path out = out();
    try (Output output = outputs.get()) {
      LearnedGraph truth = truth();
      output.expect(truth.factors().stream().map(Factor::axis).toList());
      output
          .report()
          .addFact(
              "Drew "
                  + Text.count(samples, "sample")
                  + " of signals that are smooth on these random graphs.");
      Signals signals =
          SignalGenerator.of(truth)
              .withNoise(noise)
              .withMissingRate(missingRate)
              .draw(samples, common.seed);
      output.directory().addSignals("signals.npy", signals, execution);
      output.addGraph(truth);
      int status = output.publish();
      console.info(
          Text.format(
              "\nNext:\n  pgl learn %s%s\n  pgl evaluate pgl-result --truth %s",
              out.resolve("signals.npy"),
              sizes.length == 1 ? " --dims sample,axis1 --sample sample" : "",
              out));
      return status;
    }
  }

  private LearnedGraph truth() {
    List<Axis> axes =
        IntStream.range(0, sizes.length)
            .mapToObj(m -> Axis.of("axis" + (m + 1), sizes[m]))
            .toList();
    Memory.require(
        80.0 * new Shape(sizes).cells(), "Drawing samples of " + Text.sizes(sizes) + " cells", "");
    PerAxis family = new PerAxis("--family", families, axes);
    PerAxis parts = new PerAxis("--components", components, axes);
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put("samples", Integer.toString(samples));
    settings.put("noise", Double.toString(noise));
    settings.put("missing-rate", Double.toString(missingRate));
    settings.put("seed", Long.toString(common.seed));
    List<Factor> factors = new ArrayList<>();
    for (Axis axis : axes) {
      String name = family.text(axis.name()).orElse("community");
      settings.put(axis.name() + ".family", name);
      long seed = Seeds.derive(common.seed, -1 - factors.size());
      factors.add(
          Factor.fixed(
              axis, family(name).draw(axis.size(), parts.count(axis.name()).orElse(1), seed)));
    }
    return LearnedGraph.of("truth", factors).withSettings(settings);
  }

  private static GraphFamily family(String name) {
    String constant =
        SHORT_NAMES.getOrDefault(name, name).toUpperCase(Locale.ROOT).replace('-', '_');
    return Arrays.stream(GraphFamily.values())
        .filter(family -> family.name().equals(constant))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "There is no family '"
                        + name
                        + "'. Choose from community, erdos-renyi, preferential-attachment and"
                        + " grid."));
  }
}
