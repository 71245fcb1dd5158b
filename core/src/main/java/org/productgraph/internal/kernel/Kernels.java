package org.productgraph.internal.kernel;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.LoggerFactory;

/** Chooses a kernel by the size of the job, never by timing. */
public final class Kernels {
  /**
   * Vector code is slow until the JIT has compiled it, and OpenBLAS takes as long to load. Below
   * this many multiply-adds the plain kernel ends first.
   */
  private static final double WORTH_PREPARING = 1.5e9;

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
   * Returns what suits whole products of about this many multiply-adds in all. The system property
   * {@code pgl.kernel} overrides the choice with "plain", "vector" or "openblas".
   *
   * <p>With AVX-512 the vector kernel is about as fast as OpenBLAS, and wins by copying nothing.
   */
  public static Multiplier forProducts(double multiplyAdds) {
    String choice = System.getProperty("pgl.kernel", "");
    boolean wanted =
        choice.equals("openblas")
            || (choice.isEmpty() && multiplyAdds > WORTH_PREPARING && !Processor.WIDE);
    return wanted && OpenBlas.isAvailable() ? new BlasMultiplier() : forWork(multiplyAdds);
  }

  /** Returns the kernel in Java for such a job. */
  public static Kernel forWork(double multiplyAdds) {
    String choice = System.getProperty("pgl.kernel", "");
    boolean vector =
        choice.equals("vector") || (!choice.equals("plain") && multiplyAdds > WORTH_PREPARING);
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

  /** Returns the single-precision kernel for such a job. */
  public static FloatKernel floatsForWork(double multiplyAdds) {
    return forWork(multiplyAdds) == PLAIN ? new PlainFloatKernel() : LoadedFloats.KERNEL;
  }

  private static final class Processor {
    static final boolean WIDE = VectorLoader.hasWideVectors();
  }

  private static final class LoadedFloats {
    static final FloatKernel KERNEL = VectorLoader.loadFloats();
  }

  private static final class Loaded {
    static final VectorLoader.Outcome OUTCOME = VectorLoader.load();
  }
}
