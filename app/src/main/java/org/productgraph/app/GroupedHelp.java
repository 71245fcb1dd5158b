package org.productgraph.app;

import java.util.ArrayList;
import java.util.List;
import org.productgraph.app.command.PglCommand;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/**
 * Lists a command's options under headings, the common ones first. picocli's own groups would not
 * do, since they cannot take options from several mixins.
 */
final class GroupedHelp {
  private record Group(String heading, List<String> options) {
    Group(String heading, String options) {
      this(heading, List.of(options.split(" ", -1)));
    }
  }

  private static final List<Group> GROUPS =
      List.of(
          new Group(
              "Common options",
              "--sizes --samples --family --axes --sample --value --across --method --methods"
                  + " --distance --degree --components --stability --interval --noise"
                  + " --missing-rate --trace --order --truth --data --quick --out"),
          new Group(
              "Reading a table",
              "--ignore --aggregate --missing --no-header --drop-flags --sheet --delimiter"
                  + " --encoding --decimal --date-order"),
          new Group("Reading an array", "--variable --dims --shape"),
          new Group("Reading a matrix between nodes", "--given --readings"),
          new Group(
              "Preparing the values", "--log --log1p --counts --period --suspects --standardize"),
          new Group(
              "Shaping the graphs",
              "--opposites --fix --forbid --regularizer --select --beta --gamma"),
          new Group(
              "Restoring the values",
              "--range --rising --no-rising --keep-empty --model --scale --alpha --ridge --paper"
                  + " --rounds"),
          new Group("Solving", "--solver --tolerance --max-iterations"),
          new Group("The report", "--coords --no-report"),
          new Group("Running", "--seed --threads --plugins --quiet --verbose --help"));

  /** Every command accepts these, but they do nothing in one that only prints. */
  private static final List<String> FOR_RESULTS =
      List.of("--out", "--coords", "--no-report", "--seed", "--threads");

  private static final String PER_AXIS =
      "%nAn option marked 'Per axis' takes one value for all axes (3), a list in the order of the"
          + " axes (3,2),%nor the name of an axis and its value (station=3).%n";

  private GroupedHelp() {}

  /** Makes the commands of a command line list their options in groups. */
  static CommandLine installedIn(CommandLine line) {
    line.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, GroupedHelp::options);
    return line.setHelpSectionMap(line.getHelpSectionMap());
  }

  private static String options(Help help) {
    if (!(help.commandSpec().userObject() instanceof PglCommand command)) {
      return help.optionList();
    }
    List<OptionSpec> left = new ArrayList<>(help.commandSpec().options());
    left.removeIf(OptionSpec::hidden);
    if (command.onlyPrints()) {
      left.removeIf(option -> FOR_RESULTS.contains(option.longestName()));
    }
    StringBuilder text = new StringBuilder();
    for (Group group : GROUPS) {
      List<OptionSpec> listed =
          group.options().stream()
              .map(name -> help.commandSpec().findOption(name))
              .filter(left::contains)
              .toList();
      left.removeAll(listed);
      text.append(section(help, group.heading(), listed));
    }
    text.append(section(help, "Other options", left));
    if (help.commandSpec().options().stream().anyMatch(GroupedHelp::isPerAxis)) {
      text.append(help.createHeading(PER_AXIS));
    }
    return text.toString();
  }

  private static boolean isPerAxis(OptionSpec option) {
    return String.join(" ", option.description()).contains("Per axis");
  }

  private static String section(Help help, String heading, List<OptionSpec> options) {
    if (options.isEmpty()) {
      return "";
    }
    Help.Layout layout = help.createDefaultLayout();
    options.forEach(option -> layout.addOption(option, help.parameterLabelRenderer()));
    return help.createHeading("%n%s:%n", heading) + layout;
  }
}
