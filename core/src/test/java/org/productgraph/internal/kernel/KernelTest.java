package org.productgraph.internal.kernel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.productgraph.run.Execution;

class KernelTest {
  @Test
  void theVectorKernelLoads() {
    assertThat(Kernels.vector()).map(Kernel::name).contains("vector");
    assertThat(Kernels.forWork(1e11).name()).isEqualTo("vector");
    assertThat(Kernels.forWork(1e4).name()).isEqualTo("plain");
  }

  @ParameterizedTest
  @CsvSource({
    "1,1,1",
    "3,5,2",
    "23,24,159",
    "24,25,160",
    "25,49,161",
    "97,7,333",
    "200,150,17",
    "350,690,530"
  })
  void allKernelsMatchEjmlAtAwkwardSizes(int rows, int columns, int depth) {
    Random random = new Random(rows);
    double[][] a = random(depth, rows, random);
    double[][] b = random(depth, columns, random);
    DMatrixRMaj expected = CommonOps_DDRM.multTransA(new DMatrixRMaj(a), new DMatrixRMaj(b), null);
    for (Multiplier kernel : List.of(Kernels.plain(), Kernels.vector().orElseThrow(), openBlas())) {
      double[][] product =
          new Products(kernel, Execution.defaults())
              .multiply(Panels.ofColumns(a), Panels.ofColumns(b));
      double worst = 0;
      for (int i = 0; i < rows; i++) {
        for (int j = 0; j < columns; j++) {
          worst = Math.max(worst, Math.abs(product[i][j] - expected.get(i, j)));
        }
      }
      assertThat(worst).as(kernel.name()).isLessThan(1e-11);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "-Xss1m, openblas",
    "--add-modules=jdk.incubator.vector -XX:MaxVectorSize=32, openblas",
    "--add-modules=jdk.incubator.vector -XX:MaxVectorSize=32 -Dpgl.native=false, vector"
  })
  void withoutAvx512LargeProductsGoToOpenBlasUnlessItIsSwitchedOff(String options, String kernel)
      throws IOException {
    assumeTrue(System.getProperty("os.name").equals("Linux") || OpenBlas.isAvailable());
    assertThat(output(options, Choices.class)).endsWith("plain " + kernel);
  }

  @Test
  void withAvx512LargeProductsStayInJava() throws ReflectiveOperationException {
    Object species =
        Class.forName("jdk.incubator.vector.DoubleVector").getField("SPECIES_PREFERRED").get(null);
    Object bits =
        Class.forName("jdk.incubator.vector.VectorSpecies")
            .getMethod("vectorBitSize")
            .invoke(species);
    assumeTrue(bits.equals(512));
    assertThat(Kernels.forProducts(1e11).name()).isEqualTo("vector");
  }

  private static Multiplier openBlas() {
    return OpenBlas.isAvailable() ? new BlasMultiplier() : Kernels.plain();
  }

  /** A matrix with itself, and with another, in several blocks and passes. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aLargeTriangleIsAddedAlikeOnAnyNumberOfThreads(boolean same) {
    Random random = new Random(1);
    Panels a = Panels.ofColumns(random(540, 700, random));
    Panels b = same ? a : Panels.ofColumns(random(540, 700, random));
    double[][] expected = twice(Kernels.vector().orElseThrow(), 2, a, b);
    double[][] found = twice(openBlas(), 1, a, b);
    assertThat(Arrays.deepEquals(twice(openBlas(), 3, a, b), found)).isTrue();
    double worst = 0;
    for (int i = 0; i < a.size(); i++) {
      for (int j = 0; j <= i; j++) {
        worst = Math.max(worst, Math.abs(found[i][j] - expected[i][j]));
      }
    }
    assertThat(worst).isLessThan(1e-11);
  }

  private static double[][] twice(Multiplier multiplier, int threads, Panels a, Panels b) {
    double[][] lower = Products.lowerTriangle(a.size());
    Products products = new Products(multiplier, Execution.defaults().withThreads(threads));
    products.addLower(a, b, 530, lower);
    products.addLower(a, b, 7, lower);
    return lower;
  }

  @ParameterizedTest
  @CsvSource({
    "-Xss1m, Add jdk.incubator.vector",
    "--add-modules=jdk.incubator.vector -XX:-UseFMA, no fused multiply-add",
    "--add-modules=jdk.incubator.vector -XX:TieredStopAtLevel=3, optimising compiler is off"
  })
  void whereVectorsWouldBeEmulatedThePlainKernelTakesOverAndSaysWhyOnce(String options, String why)
      throws Exception {
    assertThat(output(options, Embedder.class)).containsOnlyOnce(why).endsWith("plain plain");
  }

  /** Each instruction set has its own tiles, and a JVM runs only one. */
  @Test
  void theTilesOfAvx2AreRightToo() throws Exception {
    String options =
        "--add-modules=jdk.incubator.vector -XX:+IgnoreUnrecognizedVMOptions -XX:UseAVX=2";
    assertThat(output(options, OtherProcessor.class)).endsWith("right");
  }

  private static String output(String options, Class<?> program) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(options.split(" ")));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), program.getName()));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    return new String(process.getInputStream().readAllBytes(), UTF_8);
  }

  static final class Embedder {
    public static void main(String[] args) {
      System.out.print(Kernels.forWork(1e11).name() + " " + Kernels.forWork(1e12).name());
    }
  }

  static final class Choices {
    public static void main(String[] args) {
      System.out.print(Kernels.forProducts(1e4).name() + " " + Kernels.forProducts(2e9).name());
    }
  }

  static final class OtherProcessor {
    public static void main(String[] args) {
      new KernelTest().allKernelsMatchEjmlAtAwkwardSizes(97, 49, 161);
      System.out.print("right");
    }
  }

  private static double[][] random(int rows, int columns, Random random) {
    return Stream.generate(() -> random.doubles(columns, -1, 1).toArray())
        .limit(rows)
        .toArray(double[][]::new);
  }
}
