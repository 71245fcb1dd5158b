package org.productgraph.internal.search;

import static org.productgraph.internal.kernel.FloatKernel.ROWS;
import static org.productgraph.internal.kernel.FloatKernel.WIDTH;

import org.productgraph.internal.Parallel;
import org.productgraph.internal.kernel.FloatKernel;
import org.productgraph.run.Execution;

/**
 * Finds the pairs between two sides whose scores reach a floor. Boxes rule out groups and then
 * tiles, and the kernel rules out blocks.
 */
record Join(Side rows, Side columns, FloatKernel kernel, Receiver receiver) {
  /** Receives a node's pairs in a fixed order, never two at once. */
  @FunctionalInterface
  interface Receiver {
    /** The node is the one at a position of the rows, and its floor has been reached. */
    void reached(int position, int other, float score);
  }

  /**
   * Pairs of groups in a task. Most are ruled out at once, which is not worth a task of its own.
   */
  private static final int RUN = 4;

  /** Runs the search. If both sides are the same, each pair is computed once for its two nodes. */
  void run(String task, Execution execution) {
    if (rows == columns) {
      runInRounds(task, execution);
    } else {
      runByRows(task, execution);
    }
  }

  /**
   * In round d, each group g meets the group g xor d. So no two threads work on one node. Near
   * groups meet first, and a floor that rises with what was found is soon near its last value.
   */
  private void runInRounds(String task, Execution execution) {
    int groups = rows.tiles.groups();
    int rounds = Math.max(1, 2 * Integer.highestOneBit(groups - 1));
    for (int round = 0; round < rounds; round++) {
      int apart = round;
      execution.report(task, round, rounds);
      Parallel.forEachRun(
          groups,
          RUN,
          execution,
          (worker, first, end) -> {
            for (int group = first; group < end; group++) {
              if ((group ^ apart) <= group) {
                compareGroups(group, group ^ apart);
              }
            }
          });
    }
  }

  private void runByRows(String task, Execution execution) {
    Parallel.forEach(
        rows.tiles.count(),
        execution,
        (worker, tile) -> {
          float[] scores = new float[ROWS * WIDTH];
          for (int theirs = 0; theirs < columns.tiles.count(); theirs++) {
            compareTiles(tile, theirs, scores);
          }
          if (worker == 0) {
            execution.report(task, tile, rows.tiles.count());
          }
        });
  }

  private void compareGroups(int group, int theirs) {
    if (!rows.groupMeets(group, columns, theirs)) {
      return;
    }
    float[] scores = new float[ROWS * WIDTH];
    for (int tile = group * Tiles.GROUP; tile < rows.end(group); tile++) {
      int end = Math.min(tile + 1, columns.end(theirs));
      for (int other = theirs * Tiles.GROUP; other < end; other++) {
        compareTiles(tile, other, scores);
      }
    }
    rows.refresh(group);
    rows.refresh(theirs);
  }

  private void compareTiles(int tile, int theirs, float[] scores) {
    if (!rows.meets(tile, columns, theirs)) {
      return;
    }
    FloatKernel.Tile a = rows.operands[tile];
    FloatKernel.Tile b = columns.operands[theirs];
    for (int s = 0; s < WIDTH; s += kernel.columns()) {
      for (int r = 0; r < WIDTH; r += ROWS) {
        if (kernel.reaches(a, r, b, s, rows.tiles.stages, scores)) {
          report(tile * WIDTH + r, theirs * WIDTH + s, scores);
        }
      }
    }
  }

  private void report(int firstRow, int firstColumn, float[] scores) {
    float[] rowFloors = rows.operands[firstRow / WIDTH].floors();
    float[] columnFloors = columns.operands[firstColumn / WIDTH].floors();
    int width = kernel.columns();
    for (int r = 0; r < ROWS; r++) {
      int row = firstRow + r;
      // Within one tile of a single side, each pair would come twice.
      int count = rows == columns ? Math.min(width, row - firstColumn) : width;
      for (int s = 0; s < count; s++) {
        int column = firstColumn + s;
        float score = scores[r * width + s];
        if (score >= rowFloors[row % WIDTH]
            && rows.tiles.nodes[row] != columns.tiles.nodes[column]) {
          receiver.reached(row, columns.tiles.nodes[column], score);
        }
        if (score >= columnFloors[column % WIDTH]) {
          receiver.reached(column, rows.tiles.nodes[row], score);
        }
      }
    }
  }
}
