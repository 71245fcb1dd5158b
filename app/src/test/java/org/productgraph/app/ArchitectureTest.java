package org.productgraph.app;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.concurrent.Executor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.productgraph.ProductGraphLearner;
import org.productgraph.app.session.Input;
import org.productgraph.app.session.Output;
import org.productgraph.internal.Parallel;
import org.productgraph.plugin.Registry;

class ArchitectureTest {
  static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.productgraph");
  private static final String APP = "org.productgraph.app..";
  private static final String SOLVERS = "org.productgraph.solvers..";
  private static final String TOOLS = "org.productgraph.internal..";
  private static final String CHECKS = "org.productgraph.internal.checks";

  @ParameterizedTest
  @ValueSource(strings = {"baselines", "io"})
  void onlyTheAppDependsOnTheBaselinesOrIo(String module) {
    String packages = "org.productgraph." + module + "..";
    noClasses()
        .that()
        .resideOutsideOfPackages(packages, APP)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(packages)
        .check(CLASSES);
  }

  @Test
  void onlyTheAppAndTheBaselinesDependOnTheSolvers() {
    noClasses()
        .that()
        .resideOutsideOfPackages(SOLVERS, "org.productgraph.baselines..", APP)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(SOLVERS)
        .check(CLASSES);
  }

  @Test
  void theToolsOfCoreUseNothingAboveGraphAndRun() {
    noClasses()
        .that()
        .resideInAPackage(TOOLS)
        .and()
        .resideOutsideOfPackage(CHECKS)
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.productgraph..")
                .and(
                    resideOutsideOfPackages(
                        TOOLS, "org.productgraph.graph", "org.productgraph.run"))
                .or(resideInAPackage(CHECKS)))
        .check(CLASSES);
  }

  @Test
  void ioEstimatesNothing() {
    noClasses()
        .that()
        .resideInAPackage("org.productgraph.io..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "..internal.kernel", "..internal.linalg", "..internal.moments", "..internal.spectral")
        .check(CLASSES);
  }

  @Test
  void onlyTheAppKnowsItsFrameworks() {
    noClasses()
        .that()
        .resideOutsideOfPackage(APP)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(APP, "com.google.inject..", "picocli..", "ch.qos.logback..")
        .check(CLASSES);
  }

  @Test
  void onlyGuiceBuildsTheCollaboratorsOfARun() {
    noClasses()
        .that()
        .resideInAPackage(APP)
        .and()
        .doNotBelongToAnyOf(AppModule.class)
        .should()
        .callMethod(Registry.class, "of", ClassLoader.class)
        .orShould()
        .callMethod(Registry.class, "defaults")
        .orShould()
        .callMethod(ProductGraphLearner.class, "defaults")
        .orShould()
        .callConstructorWhere(target(owner(belongToAnyOf(Input.class, Output.class))))
        .check(CLASSES);
  }

  @Test
  void librariesNeverPrint() {
    noClasses()
        .that()
        .resideOutsideOfPackage(APP)
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .check(CLASSES);
  }

  /** An interrupt would not reach a thread that was started anywhere else. */
  @Test
  void librariesStartThreadsOnlyInParallel() {
    noClasses()
        .that()
        .resideOutsideOfPackage(APP)
        .and()
        .doNotBelongToAnyOf(Parallel.class)
        .should()
        .callConstructorWhere(target(owner(assignableTo(Thread.class))))
        .orShould()
        .callMethodWhere(target(nameMatching("parallel.*|.*Async")))
        .orShould()
        .dependOnClassesThat(assignableTo(Executor.class))
        .check(CLASSES);
  }

  @Test
  void nothingDependsOnSpark() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.spark..", "org.productgraph.spark..")
        .check(CLASSES);
  }

  @Test
  void nothingDependsOnTheParquetReaderOrItsLibraries() {
    String parquet = "org.productgraph.parquet..";
    noClasses()
        .that()
        .resideOutsideOfPackage(parquet)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(parquet, "org.apache.parquet..", "io.airlift..")
        .check(CLASSES);
  }

  /** Every run loads this class, so it must not bring in the libraries behind it. */
  @Test
  void theParquetServiceUsesNoThirdPartyClass() {
    noClasses()
        .that()
        .haveSimpleName("ParquetReader")
        .should()
        .dependOnClassesThat()
        .resideOutsideOfPackages("java..", "org.productgraph..")
        .check(CLASSES);
  }

  @Test
  void thePublicApiShowsNoInternalType() {
    List<String> leaks =
        CLASSES.stream()
            .filter(
                type ->
                    !type.getPackageName().matches(".*\\.(internal|app)(\\..*)?")
                        && type.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .filter(
                member ->
                    member.getAllInvolvedRawTypes().stream()
                        .anyMatch(type -> type.getName().contains(".internal.")))
            .map(Object::toString)
            .toList();
    assertThat(leaks).isEmpty();
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(CLASSES);
  }
}
