package example.outside;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.productgraph.LearnedGraph;
import org.productgraph.Learner;
import org.productgraph.ProductGraphLearner;
import org.productgraph.graph.KroneckerSum;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.graph.Spectrum;
import org.productgraph.plugin.Registry;
import org.productgraph.problem.Regularizer;
import org.productgraph.problem.Solver;
import org.productgraph.signal.Signals;
import org.productgraph.synthetic.GraphFamily;
import org.productgraph.synthetic.SignalGenerator;

/** Extensions in a package of their own, found as a jar's would be, against the built-in ones. */
class OutsideExtensionsTest {
  private static final Signals SIGNALS =
      SignalGenerator.of(List.of(GraphFamily.ERDOS_RENYI.draw(24, 1), new Chain(5))).draw(40, 1);
  private static URLClassLoader plugins;
  private static ProductGraphLearner learner;

  @BeforeAll
  static void loadThePlugins(@TempDir Path jar) throws IOException {
    Path services = Files.createDirectories(jar.resolve("META-INF/services"));
    Files.writeString(services.resolve(Learner.class.getName()), PlainLearner.class.getName());
    Files.writeString(services.resolve(Solver.class.getName()), PairwiseSolver.class.getName());
    Files.writeString(services.resolve(Regularizer.class.getName()), Band.class.getName());
    plugins = new URLClassLoader(new URL[] {jar.toUri().toURL()}, Band.class.getClassLoader());
    learner = ProductGraphLearner.defaults().withRegistry(Registry.of(plugins));
  }

  @AfterAll
  static void closeThePlugins() throws IOException {
    plugins.close();
  }

  private static void assertSame(LearnedGraph actual, LearnedGraph expected) {
    assertThat(actual.isConverged()).isTrue();
    assertThat(actual.product().toDense().data)
        .containsExactly(expected.product().toDense().data, within(1e-8));
  }

  @Test
  void theyUseThePublicApiAlone() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.productgraph..internal..", "org.productgraph.app..")
        .check(new ClassFileImporter().importPackagesOf(Band.class));
  }

  @Test
  void aLearnerGetsTheBuiltInResultWithoutItsFastPaths() {
    ProductGraphLearner atBeta = learner.withBeta(0.3);
    assertSame(atBeta.withMethod("plain").learn(SIGNALS), atBeta.learn(SIGNALS));
  }

  @Test
  void aSolverServesADegreeSearchComponentsAndAnotherPluginsLearner() {
    for (ProductGraphLearner asked :
        List.of(
            learner,
            learner.withBeta(0.3).withComponents("axis1", 2),
            learner.withMethod("plain"))) {
      assertSame(asked.withSolver("pairwise").learn(SIGNALS), asked.learn(SIGNALS));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"pgl", "mle"})
  void aConstraintActsLikeTheSameForbiddenPairs(String method) {
    SparseLaplacian.Builder far = SparseLaplacian.builder(24);
    for (int j = 0; j < 24; j++) {
      for (int i = 0; i < j - 2; i++) {
        far.add(i, j, 1);
      }
    }
    ProductGraphLearner asked = learner.withMethod(method).withDegree(3);
    LearnedGraph banded = asked.withRegularizer("axis1", "band").learn(SIGNALS);
    assertSame(banded, asked.withForbidden("axis1", far.build()).learn(SIGNALS));
    assertThat(new Band.Near(24).isSatisfiedBy(banded.factor("axis1").laplacian())).isTrue();
    assertThat(new Band.Near(24).isSatisfiedBy(asked.learn(SIGNALS).factor("axis1").laplacian()))
        .isFalse();
  }

  @Test
  void aLaplacianIsAFactorOfAProductAndAFixedGraph() {
    KroneckerSum own = KroneckerSum.of(List.of(new Chain(7), new Chain(4)));
    KroneckerSum stored =
        KroneckerSum.of(List.of(SparseLaplacian.chain(7), SparseLaplacian.chain(4)));
    Spectrum spectrum = own.lowestEigenpairs(6);
    assertThat(spectrum.values())
        .containsExactly(stored.lowestEigenpairs(6).values(), within(1e-12));
    assertThat(stored.quadraticForm(spectrum.vector(5)))
        .isCloseTo(spectrum.values()[5], within(1e-12));
    assertThat(learner.withFixed("axis2", new Chain(5)).learn(SIGNALS).factor("axis2").laplacian())
        .isEqualTo(SparseLaplacian.chain(5));
  }

  @Test
  void aSpectrumThatCannotBeOneIsRefused() {
    double[][] axes = {{1, 0}, {0, 1}};
    assertThatThrownBy(() -> Spectrum.of(new double[] {1, 0}, axes, 0))
        .hasMessageContaining("ascending");
    assertThatThrownBy(() -> Spectrum.of(new double[] {0}, axes, 0))
        .hasMessageContaining("not 2 for 1");
    assertThatThrownBy(() -> Spectrum.of(new double[] {0, Double.NaN}, axes, 0))
        .hasMessageContaining("not finite");
  }
}
