package org.productgraph.io.internal.formats;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.productgraph.format.StoredArray;
import org.productgraph.format.Variable;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.Parameter;
import org.productgraph.run.InvalidInputException;

/** The variables of a file that can hold several arrays, and the one among them to read. */
public final class Variables {
  public static final Parameter VARIABLE =
      Parameter.optional("variable", "the array to read, if there are several");

  private static final String OPTION = "`withReaderArgument(\"variable\", ...)`";

  /** More names than this would bury the message. */
  private static final int MOST_LISTED = 20;

  private final List<Variable> all;
  private final Variable chosen;
  private final boolean asked;

  /**
   * Picks the variable that was asked for, or else the only one that is more than a scalar. One
   * outside all structs and groups goes before those inside.
   */
  public Variables(List<Variable> all, Arguments arguments) {
    this.all = all;
    asked = arguments.has("variable");
    chosen = asked ? named(arguments.text("variable")) : onlyArray();
  }

  private Variable named(String name) {
    Optional<Variable> found = all.stream().filter(v -> v.name().equals(name)).findFirst();
    if (found.isPresent() && found.get().readable()) {
      return found.get();
    }
    String problem =
        found.isPresent()
            ? Text.format("The variable %s is not an array of real numbers.", describe(found.get()))
            : Text.format("There is no numeric variable '%s'.", name);
    throw new InvalidInputException(
        readable().isEmpty()
            ? problem + " Save the data as a plain array."
            : Text.format("%s Give %s one of: %s.", problem, OPTION, list(readable())));
  }

  private Variable onlyArray() {
    Require.that(
        !readable().isEmpty(),
        "The file holds no numeric array%s. Save the data as a plain array of real numbers.",
        all.isEmpty() ? "" : ", only " + list(all));
    List<Variable> arrays = readable().stream().filter(v -> v.size() > 1).toList();
    List<Variable> outer = arrays.stream().filter(v -> !v.name().contains(".")).toList();
    List<Variable> rivals = outer.isEmpty() ? arrays : outer;
    Require.that(rivals.size() == 1, "Choose an array with %s: %s.", OPTION, list(readable()));
    return rivals.get(0);
  }

  private List<Variable> readable() {
    return all.stream().filter(Variable::readable).toList();
  }

  /** Returns the name of the variable to read. */
  public String name() {
    return chosen.name();
  }

  /** Returns the chosen variable's values under its name. */
  public StoredArray describe(StoredArray values) {
    return describe(values, List.of());
  }

  /** Returns the chosen variable's values under its name, with any notes. */
  public StoredArray describe(StoredArray values, List<String> notes) {
    return new DescribedArray(
        values, Optional.of(name()), Stream.concat(passedOver().stream(), notes.stream()).toList());
  }

  /** The user who named no variable may have meant one that cannot be read, or lies deeper. */
  private Optional<String> passedOver() {
    List<Variable> others =
        all.stream().filter(v -> !v.equals(chosen) && (!v.readable() || v.size() > 1)).toList();
    if (asked || others.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        Text.format(
            "The variable %s was read. Skipped: %s. %s",
            describe(chosen),
            list(others),
            others.stream().anyMatch(Variable::readable)
                ? "To read another, name it with " + OPTION + "."
                : "To read one of those, save it as a plain array of real numbers."));
  }

  private static String list(List<Variable> variables) {
    String names =
        variables.stream()
            .limit(MOST_LISTED)
            .map(Variables::describe)
            .collect(Collectors.joining(", "));
    return variables.size() > MOST_LISTED
        ? Text.format("%s and %,d more", names, variables.size() - MOST_LISTED)
        : names;
  }

  private static String describe(Variable variable) {
    String sizes = Text.sizes(variable.shape().stream().mapToInt(Integer::intValue).toArray());
    String details =
        variable.shape().isEmpty()
            ? variable.type()
            : variable.readable() ? sizes : variable.type() + ", " + sizes;
    return variable.name() + " (" + details + ")";
  }
}
