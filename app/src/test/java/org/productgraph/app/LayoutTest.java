package org.productgraph.app;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.productgraph.app.ArchitectureTest.CLASSES;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The packages inside the modules, as docs/architecture.md shows them. */
class LayoutTest {
  private static final String SOLVERS = "org.productgraph.solvers.internal.";
  private static final String FORMATS = "org.productgraph.io.internal.formats";

  /** Of the packages under a root, one may use only itself and those that are listed. */
  private static void check(String root, String part, String allowed) {
    String[] open =
        Stream.concat(Stream.of(part), Arrays.stream(allowed.split(" ")))
            .filter(name -> !name.isEmpty())
            .map(name -> root + name + "..")
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage(root + part + "..")
        .should()
        .dependOnClassesThat(resideInAPackage(root + "*..").and(resideOutsideOfPackages(open)))
        .check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({"graph, ''", "likelihood, graph choice.auto", "choice, graph", "restore, ''"})
  void solvers(String part, String allowed) {
    check(SOLVERS, part, allowed);
  }

  @Test
  void solversHasNoOtherPart() {
    classes()
        .that()
        .resideInAPackage(SOLVERS + ".")
        .should()
        .resideInAnyPackage(
            SOLVERS + "graph.*",
            SOLVERS + "likelihood.*",
            SOLVERS + "choice.*",
            SOLVERS + "restore..")
        .check(CLASSES);
  }

  @Test
  void theNewtonMethodKnowsNoEstimator() {
    check(SOLVERS, "likelihood.newton", "");
  }

  @ParameterizedTest
  @CsvSource({
    "data, ''",
    "numerics, ''",
    "suspects, data",
    "holdout, data numerics",
    "smoother, data numerics",
    "spectral, data numerics",
    "regression, data numerics",
    "noise, data numerics smoother"
  })
  void restoration(String part, String allowed) {
    check(SOLVERS + "restore.", part, allowed);
  }

  @ParameterizedTest
  @CsvSource({
    "csv, ''",
    "json, ''",
    "xlsx, ''",
    "numpy, ''",
    "cf, ''",
    "netcdf, cf",
    "python, cf numpy",
    "tenx, cf",
    "hdf5, cf tenx",
    "matlab, cf hdf5"
  })
  void formats(String part, String allowed) {
    check(FORMATS + ".", part, allowed);
  }

  @Test
  void whatTheFormatsShareKnowsNoneOfThem() {
    noClasses()
        .that()
        .resideInAPackage(FORMATS)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(FORMATS + ".*")
        .check(CLASSES);
  }

  @Test
  void theChecksSeeStatisticsButNoLearnerOrResult() {
    noClasses()
        .that()
        .resideInAPackage("org.productgraph.internal.checks")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.productgraph", "org.productgraph.problem")
        .check(CLASSES);
  }

  @Test
  void thePublicPackageOfCoreComputesNothing() {
    noClasses()
        .that()
        .resideInAPackage("org.productgraph")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "..internal.kernel",
            "..internal.linalg",
            "..internal.moments",
            "..internal.pairs",
            "..internal.spectral",
            "org.productgraph.cluster")
        .check(CLASSES);
  }
}
