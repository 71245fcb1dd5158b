package org.productgraph.app.console;

import java.io.PrintWriter;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar that appears only once a run has turned out to be long, and leaves no trace. */
final class ProgressDisplay {
  private static final Duration PATIENCE = Duration.ofSeconds(1);
  private static final int WIDTH = 78;

  private final PrintWriter terminal;
  private final long start = System.nanoTime();
  private @Nullable ProgressBar bar;

  ProgressDisplay(PrintWriter terminal) {
    this.terminal = terminal;
  }

  synchronized void show(String task, long done, long total) {
    if (System.nanoTime() - start < PATIENCE.toNanos()) {
      return;
    }
    if (bar != null && !bar.getTaskName().equals(task)) {
      hide();
    }
    if (bar == null) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setInitialMax(total > 0 ? total : -1)
              .startsFrom(done, Duration.ZERO)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(200)
              .continuousUpdate()
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
              .build();
    }
    bar.stepTo(done);
  }

  synchronized void hide() {
    if (bar != null) {
      bar.close();
      bar = null;
      draw(" ".repeat(WIDTH));
    }
  }

  private void draw(String line) {
    terminal.print("\r" + line + "\r");
    terminal.flush();
  }
}
