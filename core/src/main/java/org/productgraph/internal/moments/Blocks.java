package org.productgraph.internal.moments;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import org.productgraph.internal.Memory;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.internal.kernel.Multiplier;
import org.productgraph.run.Execution;

/**
 * The moments of an axis for each of some consecutive runs of its fibres, from which those of any
 * half of the data can be put together. Runs keep neighbours in time on the same side of a split.
 */
public final class Blocks implements Serializable {
  private static final long serialVersionUID = 1;

  /** Twenty blocks can be halved in 92,378 ways. */
  private static final int MOST = 20;

  /** Fewer can be halved in at most three ways. */
  private static final int FEWEST = 4;

  private final List<Moments> blocks = new ArrayList<>();

  /** The fibre after the last of each block. */
  private final long[] ends;

  private transient long position;
  private transient boolean spoiled;

  /** Divides the fibres between whole samples, if there are enough of those. */
  public Blocks(String axis, int size, int samples, int fibresPerSample) {
    long fibres = (long) samples * fibresPerSample;
    Require.that(
        fibres >= FEWEST,
        "Each node of axis '%s' has %s, too few to split for `withStability`.",
        axis,
        Text.count(fibres, "reading"));
    ends = new long[(int) Math.min(MOST, fibres)];
    long unit = samples >= MOST ? fibresPerSample : 1;
    Arrays.setAll(ends, block -> (block + 1) * (fibres / unit) / ends.length * unit);
    double stored = 16.0 * size * fibres;
    double summed = ends.length * GramMoments.bytes(size);
    Memory.require(
        Math.min(stored, summed),
        Text.format("The blocks of the %,d nodes of axis '%s'", size, axis),
        "Leave out `withStability`.");
    for (int block = 0; block < ends.length; block++) {
      blocks.add(
          stored < summed
              ? new StoredFibres(axis, size, Math.toIntExact(ends[block] - start(block)))
              : new GramMoments(axis, size));
    }
  }

  private long start(int block) {
    return block == 0 ? 0 : ends[block - 1];
  }

  /** Adds the next fibres, and finishes each block that they complete. */
  public void add(Fibres fibres, Multiplier multiplier, Execution execution) {
    distribute(
        fibres,
        (part, block) -> {
          Moments sums = blocks.get(block);
          sums.add(part, multiplier, execution);
          if (start(block) + sums.fibres() == ends[block]) {
            spoiled |= sums.finish(execution);
          }
        });
  }

  /** Returns whether every fibre must be given to {@link #addAgain}, as {@link Moments} has it. */
  public boolean isSpoiled() {
    return spoiled;
  }

  public void addAgain(Fibres fibres, Execution execution) {
    distribute(fibres, (part, block) -> blocks.get(block).addAgain(part, execution));
  }

  private void distribute(Fibres fibres, BiConsumer<Fibres, Integer> receiver) {
    for (int block = 0; block < ends.length; block++) {
      long from = Math.max(position, start(block));
      long to = Math.min(position + fibres.count(), ends[block]);
      if (from < to) {
        receiver.accept(fibres.slice((int) (from - position), (int) (to - from)), block);
      }
    }
    position = (position + fibres.count()) % ends[ends.length - 1];
  }

  /** Returns the moments of the first or second half of the blocks, in an order drawn at random. */
  public Moments half(Random random, boolean first, Execution execution) {
    List<Moments> shuffled = new ArrayList<>(blocks);
    Collections.shuffle(shuffled, random);
    int middle = shuffled.size() / 2;
    List<Moments> half =
        first ? shuffled.subList(0, middle) : shuffled.subList(middle, shuffled.size());
    return half.get(0) instanceof StoredFibres
        ? StoredFibres.sum(half.stream().map(StoredFibres.class::cast).toList(), execution)
        : GramMoments.sum(half.stream().map(GramMoments.class::cast).toList());
  }
}
