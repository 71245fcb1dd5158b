package org.productgraph.app.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command. */
public final class CommonOptions {
  @Option(
      names = {"-o", "--out"},
      paramLabel = "DIR",
      description = "Where the result goes. It replaces an earlier result there, and nothing else.")
  public @Nullable Path out;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed for anything random (default: 0).")
  public long seed;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The most threads to use (default: all). The graphs do not depend on it.")
  public int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--plugins",
      paramLabel = "JAR_OR_DIR",
      description = "A plugin jar, or a folder of jars or classes. May be repeated.")
  public List<Path> plugins = new ArrayList<>();

  @Option(
      names = "--coords",
      paramLabel = "AXIS=FILE",
      description =
          "Positions for the report's drawing: a table of label, x and y, or lon and lat.")
  public List<String> coords = new ArrayList<>();

  @Option(names = "--no-report", description = "Write no report.html.")
  public boolean noReport;

  @Option(
      names = {"-q", "--quiet"},
      description = "Print only results, warnings and errors.")
  public boolean quiet;

  @Option(
      names = {"-v", "--verbose"},
      description = "Log the solvers' steps.")
  public boolean verbose;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;
}
