package org.productgraph.internal.kernel;

/**
 * A matrix of {@code size} rows and up to {@code capacity} columns, packed for the kernel: each
 * panel holds {@link Kernel#WIDTH} rows, column after column. Rows past the size stay zero.
 */
public final class Panels {
  private static final int WIDTH = Kernel.WIDTH;

  private final int size;
  private final int capacity;
  private final double[][] panels;

  public Panels(int size, int capacity) {
    this.size = size;
    this.capacity = capacity;
    panels = new double[padded(size) / WIDTH][capacity * WIDTH];
  }

  /** Packs the matrix whose column k is {@code columns[k]}. */
  public static Panels ofColumns(double[][] columns) {
    Panels packed = new Panels(columns[0].length, columns.length);
    for (int k = 0; k < columns.length; k++) {
      packed.setColumn(k, columns[k], 0);
    }
    return packed;
  }

  /** Copies the first rows from a run of the columns of others, each less its centre. */
  public void setRows(double[][] rows, double[] centres, int first) {
    for (int r = 0; r < rows.length; r++) {
      setRow(r, rows[r], centres, first);
    }
  }

  private void setRow(int row, double[] values, double[] centres, int first) {
    double[] panel = panels[row / WIDTH];
    int at = row % WIDTH;
    for (int k = 0; k < capacity; k++) {
      panel[k * WIDTH + at] = values[first + k] - centres[first + k];
    }
  }

  /** Packs a symmetric matrix from its lower triangle. */
  public static Panels ofSymmetric(double[][] lower, int size) {
    Panels packed = new Panels(size, size);
    for (int p = 0; p < packed.count(); p++) {
      double[] panel = packed.panel(p);
      int first = p * WIDTH;
      int rows = packed.rows(p);
      for (int k = first + rows; k < size; k++) {
        System.arraycopy(lower[k], first, panel, k * WIDTH, rows);
      }
      for (int r = 0; r < rows; r++) {
        double[] row = lower[first + r];
        for (int k = 0; k <= first + r; k++) {
          panel[k * WIDTH + r] = row[k];
        }
        for (int k = first + r + 1; k < first + rows; k++) {
          panel[k * WIDTH + r] = lower[k][first + r];
        }
      }
    }
    return packed;
  }

  /** Rounds a size up to whole tiles. */
  public static int padded(int size) {
    return (size + WIDTH - 1) / WIDTH * WIDTH;
  }

  public int size() {
    return size;
  }

  public int capacity() {
    return capacity;
  }

  /** Returns the number of panels. */
  public int count() {
    return panels.length;
  }

  /** Returns the number of rows in use in a panel. */
  public int rows(int panel) {
    return Math.min(WIDTH, size - panel * WIDTH);
  }

  /** Returns the storage of a panel. */
  public double[] panel(int panel) {
    return panels[panel];
  }

  public double get(int row, int column) {
    return panels[row / WIDTH][column * WIDTH + row % WIDTH];
  }

  public void set(int row, int column, double value) {
    panels[row / WIDTH][column * WIDTH + row % WIDTH] = value;
  }

  /** Copies a column from consecutive values. */
  public void setColumn(int column, double[] values, int offset) {
    for (int p = 0; p < panels.length; p++) {
      System.arraycopy(values, offset + p * WIDTH, panels[p], column * WIDTH, rows(p));
    }
  }
}
