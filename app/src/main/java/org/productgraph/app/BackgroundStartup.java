package org.productgraph.app;

import java.io.File;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.productgraph.internal.kernel.Kernels;
import org.productgraph.internal.kernel.OpenBlas;

/**
 * Uses a second processor, idle while the command line is parsed, for set-up that a run will need.
 */
final class BackgroundStartup {
  /** An input of this many bytes is likely to be worth the fastest kernel. */
  private static final long LARGE = 16 << 20;

  private BackgroundStartup() {}

  /** Turns off the features of Guice and picocli that are slow to start and not used. */
  static void configureFrameworks() {
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    System.setProperty("guice_include_stack_traces", "OFF");
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
  }

  static void begin(String... args) {
    configureFrameworks();
    OpenBlas.assumeNoHost();
    if (Arrays.stream(args).anyMatch(word -> new File(word).length() > LARGE)) {
      inBackground(() -> Kernels.forProducts(Double.POSITIVE_INFINITY));
    }
  }

  /** Starts some work, and returns the way to wait for its result. */
  static <T> Supplier<T> inBackground(Supplier<T> work) {
    return CompletableFuture.supplyAsync(
            work,
            task -> {
              Thread thread = new Thread(task, "pgl-startup");
              thread.setDaemon(true);
              thread.start();
            })
        ::join;
  }
}
