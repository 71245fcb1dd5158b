package org.productgraph.solvers.internal.restore.holdout;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Places the copies of one fold, each where it is as hard to fill as its outage.
 *
 * <p>A copy stays in its own series, whose errors are of the right size, unless it would take over
 * half of the readings there. An outage at the start or the end has readings on one side only, and
 * so has its copy.
 */
final class CopyPlacing {
  /** With 90% gaps, one place in a hundred lies between two readings. */
  private static final int PLACES_TRIED = 300;

  /** A copy that leaves its series goes to one of this many that are the most like it. */
  private static final int HOSTS = 3;

  private final Outages outages;
  private final Random random;
  private final BitSet hidden = new BitSet();
  private final BitSet scored = new BitSet();

  /** The readings that each series may still lose. */
  private final int[] room;

  /** The series whose start, and whose end, has a copy. A second would deepen the first. */
  private final BitSet starts = new BitSet();

  private final BitSet ends = new BitSet();
  private int longest;

  CopyPlacing(Outages outages, Random random) {
    this.outages = outages;
    this.random = random;
    room = new int[outages.series()];
    Arrays.setAll(room, series -> outages.readings(series) / 2);
  }

  HiddenReadings.Fold fold() {
    return new HiddenReadings.Fold(hidden.stream().toArray(), scored.stream().toArray());
  }

  /** Returns the most positions that one copy has spanned. */
  int longest() {
    return longest;
  }

  /** Copies an outage, and returns the number of readings that will be scored under it. */
  int copy(Outages.Outage outage) {
    int own = outage.series();
    if (own == Outages.SHARED) {
      int shift = shift(outage, own);
      return IntStream.range(0, room.length)
          .filter(series -> outages.gaps(series, outage.from(), outage.to()) > 0)
          .map(series -> hide(outage, shift, series, series))
          .sum();
    }
    int host = fits(outage, own) ? own : host(outage);
    if (host != own) {
      // The host keeps as many readings as the outage left its own series.
      room[host] = Math.max(room[host], outages.readings(host) - outages.readings(own));
    }
    return hide(outage, shift(outage, host), own, host);
  }

  private BitSet takenSide(Outages.Outage outage) {
    return outage.from() == 0 ? starts : ends;
  }

  private boolean fits(Outages.Outage outage, int series) {
    int elsewhere = outages.positions() - outage.length();
    return 2 * outage.length() <= elsewhere
        && !(outages.isOneSided(outage) && takenSide(outage).get(series));
  }

  /** Returns a series that has lost nothing to this fold, or the outage's own if there is none. */
  private int host(Outages.Outage outage) {
    int own = outage.series();
    boolean needsFuller = !outages.isOneSided(outage) || !takenSide(outage).get(own);
    List<Integer> nearest =
        IntStream.range(0, room.length)
            .filter(s -> s != own && room[s] == outages.readings(s) / 2 && room[s] > 0)
            .filter(
                s ->
                    !needsFuller
                        || outages.readings(s) - outages.readings(own) > outage.length() / 2)
            .boxed()
            .sorted(Comparator.comparingDouble(s -> outages.unlikeness(own, s)))
            .limit(outages.readings(own) > 0 ? HOSTS : room.length)
            .toList();
    return nearest.isEmpty() ? own : nearest.get(random.nextInt(nearest.size()));
  }

  /**
   * Seeks a place with a reading on either side. A copy that joined up with other gaps would be
   * longer than the real ones, and overstate their error.
   */
  private int shift(Outages.Outage outage, int host) {
    if (outages.isOneSided(outage)) {
      return inwards(outage, host);
    }
    int shift = 0;
    for (int k = 0; k < PLACES_TRIED; k++) {
      shift = anywhere(outage);
      if (isInView(host, outage.from() + shift - 1)
          && isInView(host, outage.to() + shift)
          && (shift != 0 || host != outage.series())) {
        break;
      }
    }
    return shift;
  }

  /** An outage within a line may start anywhere in any line; a longer one moves by whole lines. */
  private int anywhere(Outages.Outage outage) {
    int line = outages.line;
    int first = outage.from() / line;
    int spanned = (outage.to() - 1) / line - first + 1;
    int shift = (random.nextInt(outages.positions() / line - spanned + 1) - first) * line;
    if (spanned == 1) {
      shift += random.nextInt(line - outage.length() + 1) - outage.from() % line;
    }
    return shift;
  }

  /**
   * Moves a copy past the gaps at its side of the host, and by chance further, so that the folds
   * differ: by up to twice its length, within the first half of what is left.
   */
  private int inwards(Outages.Outage outage, int host) {
    boolean leading = outage.from() == 0;
    int last = outages.positions() - 1;
    int skipped = 0;
    while (skipped < last && !isInView(host, leading ? skipped : last - skipped)) {
      skipped++;
    }
    int spare = (outages.positions() - skipped) / 2 - outage.length();
    int distance = skipped + random.nextInt(1 + Math.max(0, Math.min(spare, 2 * outage.length())));
    if (outage.length() >= outages.line) {
      distance = Math.floorDiv(distance, outages.line) * outages.line;
    }
    return leading ? distance : -distance;
  }

  private boolean isInView(int series, int position) {
    if (position < 0 || position == outages.positions()) {
      return true;
    }
    if (series == Outages.SHARED) {
      return !outages.isShared(position);
    }
    return outages.isReading(series, position) && !hidden.get(outages.cell(series, position));
  }

  /** Hides, in a host, the cells that lie under a series' shifted gaps. */
  private int hide(Outages.Outage outage, int shift, int series, int host) {
    boolean backwards = false;
    if (outages.isOneSided(outage)) {
      if (takenSide(outage).get(host)) {
        return 0;
      }
      takenSide(outage).set(host);
      backwards = outage.from() > 0;
      for (int k = 0; k < Math.abs(shift); k++) {
        int position = backwards ? outages.positions() - 1 - k : k;
        take(host, position);
        scored.clear(outages.cell(host, position));
      }
    }
    int count = 0;
    for (int k = 0; k < outage.length() && room[host] > 0; k++) {
      int position = backwards ? outage.to() - 1 - k : outage.from() + k;
      int moved = position + shift;
      if (moved >= 0
          && moved < outages.positions()
          && outages.isGap(series, position)
          && take(host, moved)) {
        scored.set(outages.cell(host, moved));
        longest = Math.max(longest, k + 1);
        count++;
      }
    }
    return count;
  }

  private boolean take(int series, int position) {
    boolean taken = room[series] > 0 && isInView(series, position);
    if (taken) {
      hidden.set(outages.cell(series, position));
      room[series]--;
    }
    return taken;
  }
}
