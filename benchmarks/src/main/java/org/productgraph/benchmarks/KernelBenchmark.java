package org.productgraph.benchmarks;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.Random;
import org.bytedeco.openblas.global.openblas;
import org.productgraph.internal.Shape;
import org.productgraph.internal.Text;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.kernel.Kernels;
import org.productgraph.internal.moments.Fibres;
import org.productgraph.internal.moments.Moments;
import org.productgraph.run.Execution;

/**
 * The statistics of one axis, from values to sums, beside OpenBLAS's dsyrk on the same values. The
 * two take turns, so that a change in the machine's speed meets both.
 */
public final class KernelBenchmark {
  private static final int FIBRES = 5000;

  /** The multiply-adds of all turns of one side: a few seconds. */
  private static final double WORK = 1e11;

  private KernelBenchmark() {}

  public static void main(String[] args) {
    compare(200, 1);
    for (int threads = 1; threads <= 2; threads++) {
      for (int nodes : new int[] {200, 500, 1000, 2000}) {
        System.out.println(compare(nodes, threads));
      }
    }
  }

  private static String compare(int nodes, int threads) {
    double[] values = new Random(1).doubles((long) nodes * FIBRES).toArray();
    Moments moments = Moments.create("axis", nodes, FIBRES);
    Fibres fibres = new Fibres(values, new Shape(nodes), 0, 0, FIBRES, false);
    Execution execution = Execution.defaults().withThreads(threads);
    // Outside the heap, so that OpenBLAS is not charged for copying.
    DoubleBuffer copy = direct(values);
    DoubleBuffer gram = direct(new double[nodes * nodes]);
    double multiplyAdds = nodes / 2.0 * nodes * FIBRES;
    double[] ours = new double[(int) Math.min(200, WORK / multiplyAdds)];
    double[] theirs = new double[ours.length];
    openblas.blas_set_num_threads(threads);
    for (int turn = 0; turn < ours.length; turn++) {
      ours[turn] = nanos(() -> moments.add(fibres, Kernels.vector().orElseThrow(), execution));
      theirs[turn] = nanos(() -> dsyrk(nodes, copy, gram));
    }
    double speed = 2 * multiplyAdds / Vectors.positiveMedian(ours);
    double theirSpeed = 2 * multiplyAdds / Vectors.positiveMedian(theirs);
    return Text.format(
        "%d nodes, %s: %.1f GFLOP/s against %.1f, or %.0f%% of dsyrk",
        nodes, Text.count(threads, "thread"), speed, theirSpeed, 100 * speed / theirSpeed);
  }

  private static double nanos(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return System.nanoTime() - start;
  }

  private static DoubleBuffer direct(double[] numbers) {
    return ByteBuffer.allocateDirect(8 * numbers.length)
        .order(ByteOrder.nativeOrder())
        .asDoubleBuffer()
        .put(numbers)
        .flip();
  }

  private static void dsyrk(int nodes, DoubleBuffer values, DoubleBuffer gram) {
    openblas.cblas_dsyrk(
        openblas.CblasColMajor,
        openblas.CblasLower,
        openblas.CblasNoTrans,
        nodes,
        FIBRES,
        1,
        values,
        nodes,
        1,
        gram,
        nodes);
  }
}
