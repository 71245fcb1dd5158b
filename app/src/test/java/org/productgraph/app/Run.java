package org.productgraph.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.productgraph.app.console.Console;
import org.productgraph.io.DataFile;
import org.productgraph.io.options.ReadOptions;

/** One run of the command line, in this process. */
record Run(int status, String out, String err) {
  /** Splits the command at spaces; each %s stands for one of the paths. */
  static Run of(String command, Object... paths) {
    Iterator<Object> rest = List.of(paths).iterator();
    String[] args =
        Arrays.stream(command.split(" "))
            .map(word -> word.contains("%s") ? word.replace("%s", rest.next().toString()) : word)
            .toArray(String[]::new);
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Main.run(new Console(new PrintWriter(out), new PrintWriter(err), false), args);
    return new Run(status, out.toString(), err.toString());
  }

  static Run ok(String command, Object... paths) {
    Run run = of(command, paths);
    assertThat(run.status).as(run.err).isZero();
    return run;
  }

  /** Returns a file of the public data, or skips the test if their folder was not given. */
  static Path data(String name) {
    String folder = System.getProperty("pgl.data", "");
    assumeTrue(!folder.isEmpty(), "-Dpgl.data=DIR names the public data sets");
    return Path.of(folder, name);
  }

  /** Returns a variable of one of the public files of real data, last dimension fastest. */
  static double[] realArray(String file, String variable) {
    ReadOptions options =
        ReadOptions.defaults().withReaderArgument("variable", variable).withSample("none");
    try (DataFile data = DataFile.open(data("real/" + file + ".npz"), options)) {
      return data.signals().sample(0);
    }
  }

  void assertRefused(String message) {
    assertThat(status).as(err).isEqualTo(2);
    assertThat(err).startsWith("pgl: ").contains(message).hasLineCount(1);
  }
}
