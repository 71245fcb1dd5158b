package org.productgraph.app.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.Optional;
import org.productgraph.run.ProgressListener;

/** Results go to standard output; progress, warnings and errors to standard error. */
public final class Console implements ProgressListener {
  private final PrintWriter out;
  private final PrintWriter err;
  private final Optional<ProgressDisplay> progress;
  private boolean quiet;

  /** Takes the two streams, and whether the second is a terminal that can show a progress bar. */
  public Console(PrintWriter out, PrintWriter err, boolean terminal) {
    this.out = out;
    this.err = err;
    progress = terminal ? Optional.of(new ProgressDisplay(err)) : Optional.empty();
  }

  /** Returns the process's own streams. The launcher says whether standard error is a terminal. */
  public static Console system() {
    return new Console(
        new PrintWriter(new OutputStreamWriter(System.out, UTF_8), true),
        new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true),
        Boolean.getBoolean("pgl.terminal"));
  }

  public PrintWriter out() {
    return out;
  }

  public PrintWriter err() {
    return err;
  }

  /** Leaves only results, warnings and errors. */
  public void setQuiet(boolean quiet) {
    this.quiet = quiet;
  }

  /** Prints a result. */
  public void result(String text) {
    print(out, text);
  }

  /** Prints a line that only explains. */
  public void info(String text) {
    if (!quiet) {
      print(out, text);
    }
  }

  public void warning(String text) {
    print(err, "warning: " + text);
  }

  public void error(String text) {
    print(err, "pgl: " + text);
  }

  private void print(PrintWriter stream, String text) {
    endProgress();
    stream.println(text);
    stream.flush();
  }

  @Override
  public void advanced(String task, long done, long total) {
    if (!quiet) {
      progress.ifPresent(display -> display.show(task, done, total));
    }
  }

  /** Removes the progress bar. */
  public void endProgress() {
    progress.ifPresent(ProgressDisplay::hide);
  }
}
