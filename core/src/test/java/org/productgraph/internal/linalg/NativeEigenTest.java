package org.productgraph.internal.linalg;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.bytedeco.openblas.global.openblas;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.productgraph.synthetic.GraphFamily;

class NativeEigenTest {
  private static final DMatrixRMaj MATRIX = GraphFamily.COMMUNITY.draw(130, 3, 1).toDense();

  @Test
  void agreesWithEjml() {
    assumeTrue(System.getProperty("os.name").equals("Linux") || NativeEigen.isAvailable());
    assertThat(NativeEigen.isAvailable()).isTrue();
    Eigenpairs pairs = NativeEigen.decompose(MATRIX).orElseThrow();
    assertThat(pairs.values()).containsExactly(DenseEigen.of(MATRIX).values(), within(1e-12));
    DMatrixRMaj vectors = new DMatrixRMaj(pairs.vectors());
    DMatrixRMaj rebuilt =
        CommonOps_DDRM.multTransA(
            vectors, CommonOps_DDRM.mult(CommonOps_DDRM.diag(pairs.values()), vectors, null), null);
    assertThat(rebuilt.data).containsExactly(MATRIX.data, within(1e-12));
  }

  @Test
  void theHostKeepsItsOwnNumberOfThreads() throws IOException {
    assumeTrue(NativeEigen.isAvailable());
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Host.class.getName())
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).isEqualTo("3");
  }

  static final class Host {
    public static void main(String[] args) {
      openblas.blas_set_num_threads(3);
      DenseEigen.of(CommonOps_DDRM.identity(130), 1e9);
      System.out.print(openblas.blas_get_num_threads());
    }
  }

  /** Without any of its jars, and without the one that has the native code. */
  @ParameterizedTest
  @ValueSource(strings = {".*bytedeco.*", ".*openblas-.*-(linux|macosx|windows)-.*"})
  void ejmlTakesOver(String removed, @TempDir Path cache) throws IOException {
    String path =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> !entry.matches(removed))
            .collect(Collectors.joining(File.pathSeparator));
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dorg.bytedeco.javacpp.cachedir=" + cache,
                "-cp",
                path,
                Embedder.class.getName())
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .containsOnlyOnce("OpenBLAS does not load")
        .endsWith("false 130");
  }

  static final class Embedder {
    public static void main(String[] args) {
      System.out.print(
          NativeEigen.isAvailable()
              + " "
              + DenseEigen.of(CommonOps_DDRM.identity(130), 1e9).values().length);
    }
  }
}
