package org.productgraph.app.console;

import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Turns the remedies in a library's message into what a user of the command line types.
 *
 * <p>The libraries know nothing of options. They name the Java call to make, in backticks, and this
 * table has the option for each. Anything else in backticks, such as a label, stays as it is.
 */
public final class Remedies {
  /** One remedy for both audiences. A {@code %s} in each stands for the same value. */
  record Remedy(String java, String typed) {
    String applyTo(String message) {
      String call = Pattern.quote("`" + java + "`").replace("%s", "\\E([^`]*)\\Q");
      return Pattern.compile(call)
          .matcher(message)
          .replaceAll(found -> Matcher.quoteReplacement(typedFor(found)));
    }

    private String typedFor(MatchResult found) {
      // Two values are an axis and its setting.
      String value =
          IntStream.rangeClosed(1, found.groupCount())
              .mapToObj(found::group)
              .collect(Collectors.joining("="));
      if (java.contains("(%s)")) {
        value = value.toLowerCase(Locale.ROOT).replace('_', '-');
      }
      String[] words = typed.split(" ", 2);
      if (Keywords.WANTED && typed.startsWith("--") && words.length == 2) {
        return Keywords.argument(words[0], words[1].replace("%s", value));
      }
      return typed.replace("%s", CommandText.quoted(value));
    }
  }

  static final List<Remedy> ALL =
      List.of(
          new Remedy("withReaderArgument(\"%s\", ...)", "--%s"),
          new Remedy("withAcross", "--across"),
          new Remedy("withAggregate", "--aggregate"),
          new Remedy("withAggregate(%s)", "--aggregate %s"),
          new Remedy("withAlpha", "--alpha"),
          new Remedy("withAxes", "--axes"),
          new Remedy("withBeta", "--beta"),
          new Remedy("withComponents", "--components"),
          new Remedy("Counts", "--counts"),
          new Remedy("Counts.perNode(signals, \"%s\")", "--counts %s"),
          new Remedy("Counts.perSample", "--counts sample"),
          new Remedy("withDateOrder", "--date-order"),
          new Remedy("withDateOrder(%s)", "--date-order %s"),
          new Remedy("withDecimal", "--decimal"),
          new Remedy("withDecimal(%s)", "--decimal %s"),
          new Remedy("withDegree", "--degree"),
          new Remedy("withDims", "--dims"),
          new Remedy("withDistance", "--distance"),
          new Remedy("withDistance(\"%s\", \"%s\")", "--distance %s"),
          new Remedy("withDistance(\"%s\")", "--distance %s"),
          new Remedy("withEmptyKept", "--keep-empty"),
          new Remedy("withFixed", "--fix"),
          new Remedy("withFixed(axis, SparseLaplacian.chain(size))", "--fix AXIS=chain"),
          new Remedy("withFlagsDropped", "--drop-flags"),
          new Remedy("withForbidden", "--forbid"),
          new Remedy("withGamma", "--gamma"),
          new Remedy("withIgnored", "--ignore"),
          new Remedy("withIgnored(\"%s\")", "--ignore %s"),
          new Remedy("GivenMatrix.of(%s)", "--given %s"),
          new Remedy("withInterval", "--interval"),
          new Remedy("TransformedSignals.log", "--log"),
          new Remedy("TransformedSignals.log1p", "--log1p"),
          new Remedy("withMaxIterations", "--max-iterations"),
          new Remedy("withMethod(\"%s\")", "--method %s"),
          new Remedy("withMissing", "--missing"),
          new Remedy("withMissing(\"%s\")", "--missing %s"),
          new Remedy("NaN, or withMissing(\"%s\") for a file", "--missing %s"),
          new Remedy("withModel", "--model"),
          new Remedy("withModel(%s)", "--model %s"),
          new Remedy("withNoHeader", "--no-header"),
          new Remedy("withNoise", "--noise"),
          new Remedy("withOpposites", "--opposites"),
          new Remedy("withOpposites(\"%s\")", "--opposites %s"),
          new Remedy("withOrder(%s)", "--order %s"),
          new Remedy("withPeriod", "--period"),
          new Remedy("withPeriod(%s)", "--period %s"),
          new Remedy("withRising", "--rising"),
          new Remedy("withSuspects(%s)", "--suspects %s"),
          new Remedy("directory", "--out"),
          new Remedy("withReadings", "--readings"),
          new Remedy("withRegularizer", "--regularizer"),
          new Remedy("withRegularizer(\"%s\", \"%s\")", "--regularizer %s"),
          new Remedy("withRegularizer(\"%s\")", "--regularizer %s"),
          new Remedy("withRidge", "--ridge"),
          new Remedy("the rounds of withPaperFormulation", "--rounds"),
          new Remedy("withSample", "--sample"),
          new Remedy("withScale", "--scale"),
          new Remedy("the parameter select", "--select"),
          new Remedy("withShape", "--shape"),
          new Remedy("the size given to GraphFile.read", "--sizes"),
          new Remedy("withSolver", "--solver"),
          new Remedy("withStability", "--stability"),
          new Remedy("withSuggestedComponents", "--components auto"),
          new Remedy("TransformedSignals.standardized", "--standardize"),
          new Remedy("TransformedSignals.standardized(\"%s\")", "--standardize %s"),
          new Remedy("withTolerance", "--tolerance"),
          new Remedy("withValue", "--value"),
          new Remedy("Registry.all", "'pgl plugins'"),
          new Remedy("SignalRestorer.impute", "'pgl impute'"),
          new Remedy("the JVM option -Xmx%sg", "JAVA_OPTS=-Xmx%sg"));

  private Remedies() {}

  /** Returns a message with the command line's own remedies. */
  public static String asOptions(String message) {
    String reworded = message;
    for (Remedy remedy : ALL) {
      if (reworded.contains("`")) {
        reworded = remedy.applyTo(reworded);
      }
    }
    return Keywords.WANTED ? Keywords.replaceOptions(reworded) : reworded;
  }
}
