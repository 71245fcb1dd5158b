package org.productgraph.app;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.productgraph.app.console.Console;
import org.productgraph.internal.linalg.NativeEigen;

/**
 * Runs the common commands on tiny inputs, so that the launcher can archive the classes they load.
 */
public final class ClassArchiveRun {
  private ClassArchiveRun() {}

  /** Works in the directory that the one argument names. */
  public static void main(String[] args) {
    String demo = Path.of(args[0], "demo").toString();
    String generated = Path.of(args[0], "generated").toString();
    String out = Path.of(args[0], "out").toString();
    BackgroundStartup.begin(args);
    run("demo", "--out", demo);
    run("learn", demo + "/demo.csv", "--axes", "station,month", "--sample", "year", "--out", out);
    run("generate", "--sizes", "8,6", "--samples", "20", "--out", generated);
    run("learn", generated + "/signals.npy", "--beta", "0.25", "--out", out);
    run("evaluate", out, "--truth", generated);
    for (String method : List.of("mle", "auto", "direct")) {
      run("learn", generated + "/signals.npy", "--method", method, "--out", out);
    }
    run("impute", demo + "/air.csv", "--axes", "station,time", "--interval", "0.9", "--out", out);
    for (String kernel : List.of("openblas", "vector")) {
      System.setProperty("pgl.kernel", kernel);
      run("learn", generated + "/signals.npy", "--out", out);
      System.setProperty("pgl.distances", "tiled");
    }
    NativeEigen.isAvailable();
  }

  private static void run(String... args) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Main.run(new Console(nowhere, nowhere, false), args);
  }
}
