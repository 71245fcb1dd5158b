package org.productgraph.internal.kernel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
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

  @Test
  void withoutTheModuleThePlainKernelTakesOver() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java, "-cp", System.getProperty("java.class.path"), Embedder.class.getName())
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).isEqualTo("plain");
  }

  static final class Embedder {
    public static void main(String[] args) {
      System.out.print(Kernels.forWork(1e11).name());
    }
  }

  private static double[][] random(int rows, int columns, Random random) {
    return Stream.generate(() -> random.doubles(columns, -1, 1).toArray())
        .limit(rows)
        .toArray(double[][]::new);
  }
}
