package org.productgraph.io.internal.formats.cf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.productgraph.format.StoredArray;
import org.productgraph.format.Variable;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.io.internal.formats.Variables;
import org.productgraph.plugin.Arguments;

/** The fields of a file as the CF conventions see them: data, and others that describe the data. */
public final class CfDataset {
  /** The attributes in which a variable names others that describe it. */
  private static final List<String> REFERENCES =
      List.of(
          "coordinates",
          "bounds",
          "climatology",
          "grid_mapping",
          "cell_measures",
          "formula_terms",
          "ancillary_variables");

  private static final Pattern NAME_LIKE = Pattern.compile("(?i).*(name|label|id|code|time)s?");

  private final List<Field> fields;
  private final Set<String> referenced = new HashSet<>();

  public CfDataset(List<Field> fields, Attributes global) {
    this.fields = fields;
    addReferences("", global);
    fields.forEach(field -> addReferences(group(field), field.attributes()));
  }

  private static String group(Field field) {
    return field.name().substring(0, field.name().length() - field.localName().length());
  }

  /** A name is a path from the root, or is looked up in its group and then in the outer ones. */
  private void addReferences(String group, Attributes attributes) {
    for (String attribute : REFERENCES) {
      for (String word : attributes.text(attribute).split("[\\s,]+", -1)) {
        // A word with a colon is the name of a role, except in a grid mapping.
        String name = attribute.equals("grid_mapping") ? word.replace(":", "") : word;
        if (name.startsWith("/")) {
          referenced.add(name.substring(1).replace('/', '.'));
        } else if (!name.isEmpty()) {
          fields.stream()
              .filter(f -> group.startsWith(group(f)) && f.localName().equals(name))
              .max(Comparator.comparingInt(f -> f.name().length()))
              .ifPresent(f -> referenced.add(f.name()));
        }
      }
    }
  }

  /** Lists the data variables or, if none of them is an array, all variables. */
  public List<Variable> variables() {
    Set<String> coordinates =
        fields.stream()
            .flatMap(field -> field.dimensions().stream())
            .map(Field.Dimension::key)
            .collect(Collectors.toSet());
    List<Variable> data =
        fields.stream()
            .filter(f -> !referenced.contains(f.name()) && !f.attributes().has("cf_role"))
            .filter(f -> !coordinates.contains(f.name()) || !isAlongOneDimension(f))
            .filter(f -> !f.typeName().equals("text") || !hasNamedDimensions(f))
            .filter(f -> !f.typeName().equals("text") || f.shape().length > 0)
            .map(CfDataset::variable)
            .toList();
    return data.stream().anyMatch(v -> v.readable() && v.size() > 1) ? data : all();
  }

  private List<Variable> all() {
    return fields.stream().map(CfDataset::variable).toList();
  }

  private static Variable variable(Field field) {
    return field.numberType().isPresent()
        ? Variable.of(field.name(), field.typeName(), field.shape())
        : Variable.skipped(field.name(), field.typeName(), field.shape());
  }

  private static boolean hasNamedDimensions(Field field) {
    return field.dimensions().stream().anyMatch(dimension -> !dimension.name().isBlank());
  }

  private static boolean isAlongOneDimension(Field field) {
    return field.isNames() || (field.shape().length == 1 && field.numberType().isPresent());
  }

  /** Opens the only data variable, or any variable that the arguments name. */
  public StoredArray open(Arguments arguments) throws IOException {
    boolean exists =
        arguments.has("variable")
            && fields.stream().anyMatch(f -> f.name().equals(arguments.text("variable")));
    Variables variables = new Variables(exists ? all() : variables(), arguments);
    Field field =
        fields.stream().filter(f -> f.name().equals(variables.name())).findFirst().orElseThrow();
    Require.that(
        Arrays.stream(field.shape()).allMatch(size -> size > 0),
        "The variable %s is empty: it is %s.",
        Text.quoted(field.name()),
        Text.sizes(field.shape()));
    List<String> notes = new ArrayList<>();
    StoredArray values = PackedArray.open(field, notes);
    try {
      if (!hasNamedDimensions(field)) {
        return variables.describe(values, notes);
      }
      List<Coordinate> coordinates = coordinates(field, notes);
      return new LabelledArray(
          variables.describe(values, notes),
          field.localName(),
          field.attributes().texts("units", "long_name", "standard_name"),
          coordinates);
    } catch (IOException | RuntimeException e) {
      values.close();
      throw e;
    }
  }

  private List<Coordinate> coordinates(Field field, List<String> notes) throws IOException {
    List<Coordinate> coordinates = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (int d = 0; d < field.shape().length; d++) {
      Field.Dimension dimension = field.dimensions().get(d);
      String wanted = dimension.name().isBlank() ? "axis" + (d + 1) : dimension.name();
      String name = wanted;
      for (int copy = 2; !taken.add(name); copy++) {
        name = wanted + "_" + copy;
      }
      int size = field.shape()[d];
      Optional<Field> source = labelsOf(dimension);
      if (source.isPresent() && source.get().shape()[0] != size) {
        notes.add(
            Text.format(
                "The dimension %s has %,d positions but %,d labels, so they are numbered from 0.",
                Text.quoted(name), size, source.get().shape()[0]));
        source = Optional.empty();
      }
      coordinates.add(
          source.isPresent()
              ? Coordinates.read(name, source.get(), notes)
              : Coordinate.numbered(name, size));
    }
    return coordinates;
  }

  /** Returns the coordinate variable, or else a variable that identifies the positions. */
  private Optional<Field> labelsOf(Field.Dimension dimension) {
    List<Field> along =
        fields.stream()
            .filter(f -> isAlongOneDimension(f) && !dimension.key().isEmpty())
            .filter(f -> f.dimensions().get(0).key().equals(dimension.key()))
            .toList();
    return Stream.<Predicate<Field>>of(
            f -> f.name().equals(dimension.key()),
            f -> f.attributes().text("cf_role").endsWith("_id"),
            f -> f.isNames() && NAME_LIKE.matcher(f.localName()).matches(),
            f -> f.isNames() && referenced.contains(f.name()))
        .flatMap(rule -> along.stream().filter(rule))
        .findFirst();
  }
}
