package org.productgraph.internal.kernel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.productgraph.run.Execution;

class KernelTest {
  @Test
  void theVectorKernelLoads() {
    assertThat(Kernels.vector()).map(Kernel::name).contains("vector");
    assertThat(Kernels.forWork(1e11).name()).isEqualTo("vector");
    assertThat(Kernels.forWork(1e4).name()).isEqualTo("plain");
  }

  @ParameterizedTest
  @CsvSource({"1,1,1", "3,5,2", "23,24,159", "24,25,160", "25,49,161", "97,7,333", "200,150,17"})
  void bothKernelsMatchEjmlAtAwkwardSizes(int rows, int columns, int depth) {
    Random random = new Random(rows);
    double[][] a = random(depth, rows, random);
    double[][] b = random(depth, columns, random);
    DMatrixRMaj expected = CommonOps_DDRM.multTransA(new DMatrixRMaj(a), new DMatrixRMaj(b), null);
    for (Kernel kernel : List.of(Kernels.plain(), Kernels.vector().orElseThrow())) {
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

  static final class OtherProcessor {
    public static void main(String[] args) {
      new KernelTest().bothKernelsMatchEjmlAtAwkwardSizes(97, 49, 161);
      System.out.print("right");
    }
  }

  private static double[][] random(int rows, int columns, Random random) {
    return Stream.generate(() -> random.doubles(columns, -1, 1).toArray())
        .limit(rows)
        .toArray(double[][]::new);
  }
}
