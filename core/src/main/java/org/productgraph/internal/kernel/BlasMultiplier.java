package org.productgraph.internal.kernel;

import static org.bytedeco.openblas.global.openblas_nolapack.CblasLower;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRowMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;
import static org.productgraph.internal.kernel.Kernel.WIDTH;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import org.bytedeco.openblas.global.openblas_nolapack;
import org.productgraph.internal.Parallel;
import org.productgraph.run.Execution;

/**
 * Products by OpenBLAS. The result is cut into blocks by its size alone, and each of our threads
 * has the library compute whole blocks, from copies of the operands outside the heap.
 */
final class BlasMultiplier implements Multiplier {
  /** The most panels along a block. Copying the operands then takes a tenth of its time. */
  private static final int BLOCK = 14;

  /** Columns per call. Three matrices of this size take 4 MB for each thread. */
  private static final int DEPTH = 512;

  private static final ThreadLocal<Workspace> WORKSPACE = ThreadLocal.withInitial(Workspace::new);

  /** A run of the panels of a matrix. */
  private record Run(Panels matrix, int first, int end) {
    int rows() {
      return Math.min(matrix.size(), end * WIDTH) - first * WIDTH;
    }

    int stride() {
      return (end - first) * WIDTH;
    }
  }

  private record Block(Run rows, Run columns, boolean diagonal) {}

  @Override
  public String name() {
    return "openblas";
  }

  @Override
  public int longestSum() {
    return DEPTH;
  }

  @Override
  public void add(Panels a, Panels b, int depth, double[][] c, boolean lower, Execution execution) {
    List<Block> blocks = new ArrayList<>();
    for (Run rows : runs(a)) {
      for (Run columns : runs(b)) {
        boolean diagonal = lower && columns.first() == rows.first();
        if (!lower || columns.first() <= rows.first()) {
          // The cheaper blocks go last, so that the threads finish together.
          blocks.add(diagonal ? blocks.size() : 0, new Block(rows, columns, diagonal));
        }
      }
    }
    OpenBlas.onOneThread(
        () -> {
          Parallel.forEach(
              blocks.size(),
              execution,
              (worker, k) -> WORKSPACE.get().add(blocks.get(k), depth, c));
          return 0;
        });
  }

  private static List<Run> runs(Panels matrix) {
    int count = (matrix.count() + BLOCK - 1) / BLOCK;
    List<Run> runs = new ArrayList<>();
    for (long k = 0; k < count; k++) {
      int first = (int) (matrix.count() * k / count);
      runs.add(new Run(matrix, first, (int) (matrix.count() * (k + 1) / count)));
    }
    return runs;
  }

  /** One thread's memory outside the heap. */
  private static final class Workspace {
    private static final int SIDE = BLOCK * WIDTH;

    private final DoubleBuffer left = direct(DEPTH * SIDE);
    private final DoubleBuffer right = direct(DEPTH * SIDE);
    private final DoubleBuffer result = direct(SIDE * SIDE);
    private final double[] line = new double[SIDE];

    private static DoubleBuffer direct(int length) {
      return ByteBuffer.allocateDirect(Double.BYTES * length)
          .order(ByteOrder.nativeOrder())
          .asDoubleBuffer();
    }

    void add(Block block, int depth, double[][] c) {
      int passes = Math.max(1, (depth + DEPTH - 1) / DEPTH);
      int step = (depth + passes - 1) / passes;
      for (int from = 0; from < depth; from += step) {
        multiply(block, from, Math.min(step, depth - from));
        for (int r = 0; r < block.rows().rows(); r++) {
          int count = block.diagonal() ? r + 1 : block.columns().rows();
          result.get(r * SIDE, line, 0, count);
          addLine(count, c[block.rows().first() * WIDTH + r], block.columns().first() * WIDTH);
        }
      }
    }

    private void addLine(int count, double[] row, int column) {
      for (int s = 0; s < count; s++) {
        row[column + s] += line[s];
      }
    }

    private void multiply(Block block, int from, int depth) {
      Run a = block.rows();
      Run b = block.columns();
      copy(a, from, depth, left);
      if (block.diagonal() && a.matrix() == b.matrix()) {
        openblas_nolapack.cblas_dsyrk(
            CblasRowMajor,
            CblasLower,
            CblasTrans,
            a.rows(),
            depth,
            1,
            left,
            a.stride(),
            0,
            result,
            SIDE);
      } else {
        copy(b, from, depth, right);
        openblas_nolapack.cblas_dgemm(
            CblasRowMajor,
            CblasTrans,
            CblasNoTrans,
            a.rows(),
            b.rows(),
            depth,
            1,
            left,
            a.stride(),
            right,
            b.stride(),
            0,
            result,
            SIDE);
      }
    }

    private void copy(Run run, int from, int depth, DoubleBuffer into) {
      for (int k = 0; k < depth; k++) {
        for (int p = run.first(); p < run.end(); p++) {
          System.arraycopy(
              run.matrix().panel(p), (from + k) * WIDTH, line, (p - run.first()) * WIDTH, WIDTH);
        }
        into.put(k * run.stride(), line, 0, run.stride());
      }
    }
  }
}
