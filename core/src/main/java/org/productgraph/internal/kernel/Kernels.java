package org.productgraph.internal.kernel;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.LoggerFactory;

/** Chooses a kernel by the size of the job, never by timing. */
public final class Kernels {
  /** Vector code is slow until the JIT has compiled it; below this the plain kernel ends first. */
  private static final double WORTH_COMPILING = 1.5e9;

  private static final Kernel PLAIN = new PlainKernel();
  private static final AtomicBoolean EXPLAINED = new AtomicBoolean();

  private Kernels() {}

  public static Kernel plain() {
    return PLAIN;
  }

  /** Returns the vector kernel if the JVM has its module and the processor suits it. */
  public static Optional<Kernel> vector() {
    return Loaded.OUTCOME.kernel();
  }

  /**
   * Returns the kernel for a job of about this many multiply-adds. The system property {@code
   * pgl.kernel} overrides the choice with "plain" or "vector".
   */
  public static Kernel forWork(double multiplyAdds) {
    String choice = System.getProperty("pgl.kernel", "");
    boolean vector =
        choice.equals("vector") || (!choice.equals("plain") && multiplyAdds > WORTH_COMPILING);
    if (!vector) {
      return PLAIN;
    }
    if (vector().isEmpty() && !EXPLAINED.getAndSet(true)) {
      LoggerFactory.getLogger(Kernels.class)
          .warn(
              "The vector kernel, which is several times faster, is off: {}.",
              Loaded.OUTCOME.obstacle());
    }
    return vector().orElse(PLAIN);
  }

  /** Returns the single-precision kernel if such a job has vectors; only they gain from it. */
  public static Optional<FloatKernel> floatsForWork(double multiplyAdds) {
    return forWork(multiplyAdds) == PLAIN ? Optional.empty() : Optional.of(LoadedFloats.KERNEL);
  }

  private static final class LoadedFloats {
    static final FloatKernel KERNEL = VectorLoader.loadFloats();
  }

  private static final class Loaded {
    static final VectorLoader.Outcome OUTCOME = VectorLoader.load();
  }
}
