package org.productgraph.internal.kernel;

import java.util.Optional;
import java.util.function.IntSupplier;
import org.bytedeco.openblas.global.openblas_nolapack;

/** Loads OpenBLAS if it is on the class path, and holds it to the thread that calls it. */
public final class OpenBlas {
  private static volatile boolean hosted = true;

  private OpenBlas() {}

  /**
   * Says that nothing else in this process calls the library. Its number of threads, which takes a
   * millisecond to set, is then set only once.
   */
  public static void assumeNoHost() {
    hosted = false;
  }

  /** Loads the library on first use. The system property {@code pgl.native=false} prevents that. */
  public static boolean isAvailable() {
    return !isSwitchedOff() && obstacle().isEmpty();
  }

  /** Returns whether the user has asked for Java alone. */
  public static boolean isSwitchedOff() {
    return System.getProperty("pgl.native", "").equals("false");
  }

  /** Returns why the library does not load. */
  public static Optional<String> obstacle() {
    return Loaded.OBSTACLE;
  }

  /**
   * Makes calls of the library. On several threads the sums, and so the results, would depend on
   * their number. The setting is shared with the host program, which gets its own back as soon as
   * no call runs.
   */
  public static int onOneThread(IntSupplier calls) {
    Threads.enter();
    try {
      return calls.getAsInt();
    } finally {
      Threads.leave();
    }
  }

  private static final class Loaded {
    static final Optional<String> OBSTACLE = load();

    private static Optional<String> load() {
      try {
        // A program on the module path may have left the library on the class path.
        OpenBlas.class.getModule().addReads(ClassLoader.getSystemClassLoader().getUnnamedModule());
        // The classes load even where the native code does not, so only a real call tells.
        Threads.probe();
        return Optional.empty();
      } catch (LinkageError | RuntimeException e) {
        return Optional.of(e.toString());
      }
    }
  }

  /** This refers to the library, so it is not loaded unless that is wanted. */
  private static final class Threads {
    private static int running;

    /** Whether we have changed the number of threads, and what it was before. */
    private static boolean held;

    private static int hostThreads;

    static void probe() {
      openblas_nolapack.cblas_ddot(1, new double[1], 1, new double[1], 1);
    }

    static synchronized void enter() {
      if (running == 0 && openblas_nolapack.blas_get_num_threads() != 1) {
        held = true;
        hostThreads = openblas_nolapack.blas_get_num_threads();
        openblas_nolapack.blas_set_num_threads(1);
      }
      running++;
    }

    static synchronized void leave() {
      running--;
      if (running == 0 && held && hosted) {
        held = false;
        openblas_nolapack.blas_set_num_threads(hostThreads);
      }
    }
  }
}
