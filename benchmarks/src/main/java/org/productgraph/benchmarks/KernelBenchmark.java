package org.productgraph.benchmarks;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.Random;
import org.bytedeco.openblas.global.openblas;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.productgraph.internal.Shape;
import org.productgraph.internal.kernel.Kernels;
import org.productgraph.internal.moments.Fibres;
import org.productgraph.internal.moments.Moments;
import org.productgraph.run.Execution;

/** The statistics of one axis, from values to sums, beside OpenBLAS's dsyrk on the same values. */
@State(Scope.Benchmark)
@Fork(
    value = 1,
    jvmArgsAppend = {
      "--add-modules=jdk.incubator.vector",
      "-Dpgl.kernel=vector",
      "-XX:+UseSerialGC"
    })
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class KernelBenchmark {
  private static final int FIBRES = 5000;

  @Param({"200", "1000", "2000"})
  public int nodes;

  @Param({"1", "2"})
  public int threads;

  private double[] values = {};
  private double[] gram = {};
  private Moments moments = Moments.create("axis", 1, 1);

  @Setup
  public void fill() {
    values = new Random(1).doubles((long) nodes * FIBRES).toArray();
    gram = new double[nodes * nodes];
    moments = Moments.create("axis", nodes, FIBRES);
  }

  /** Includes centring and packing. */
  @Benchmark
  public long pgl() {
    moments.add(
        new Fibres(values, new Shape(nodes), 0, 0, FIBRES, false),
        Kernels.vector().orElseThrow(),
        Execution.defaults().withThreads(threads));
    return moments.fibres();
  }

  /** The same values outside the heap, so that OpenBLAS is not charged for copying them. */
  @State(Scope.Benchmark)
  public static class OffHeap {
    DoubleBuffer values = DoubleBuffer.allocate(0);
    DoubleBuffer gram = DoubleBuffer.allocate(0);

    @Setup
    public void fill(KernelBenchmark source) {
      openblas.blas_set_num_threads(source.threads);
      values = direct(source.values);
      gram = direct(source.gram);
    }

    private static DoubleBuffer direct(double[] numbers) {
      return ByteBuffer.allocateDirect(8 * numbers.length)
          .order(ByteOrder.nativeOrder())
          .asDoubleBuffer()
          .put(numbers)
          .flip();
    }
  }

  @Benchmark
  public double dsyrk(OffHeap data) {
    openblas.cblas_dsyrk(
        openblas.CblasColMajor,
        openblas.CblasLower,
        openblas.CblasNoTrans,
        nodes,
        FIBRES,
        1,
        data.values,
        nodes,
        1,
        data.gram,
        nodes);
    return data.gram.get(0);
  }
}
