package org.productgraph.internal.kernel;

import java.util.Optional;
import org.slf4j.LoggerFactory;

/** Chooses a kernel by the size of the job, never by timing. */
public final class Kernels {
  /** Vector code is slow until the JIT has compiled it; below this the plain kernel ends first. */
  private static final double WORTH_COMPILING = 1.5e9;

  private static final Kernel PLAIN = new PlainKernel();

  private Kernels() {}

  public static Kernel plain() {
    return PLAIN;
  }

  /** Returns the vector kernel if the JVM has its module and the processor suits it. */
  public static Optional<Kernel> vector() {
    return Loaded.VECTOR;
  }

  /**
   * Returns the kernel for a job of about this many multiply-adds. The system property {@code
   * pgl.kernel} overrides the choice with "plain" or "vector".
   */
  public static Kernel forWork(double multiplyAdds) {
    String choice = System.getProperty("pgl.kernel", "");
    boolean vector =
        choice.equals("vector") || (!choice.equals("plain") && multiplyAdds > WORTH_COMPILING);
    return vector ? vector().orElse(PLAIN) : PLAIN;
  }

  private static final class Loaded {
    private static final int WARM_UP_DEPTH = 16;
    private static final long WARM_UP_NANOS = 1_000_000_000;
    static final Optional<Kernel> VECTOR = load();

    private static Optional<Kernel> load() {
      String mode = System.getProperty("java.vm.info", "");
      boolean optimising = !mode.contains("interpreted") && !mode.contains("emulated-client");
      if (!optimising || ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
        return Optional.empty();
      }
      try {
        Class<?> type = Class.forName(Kernels.class.getPackageName() + ".VectorKernel");
        return Optional.of(
            compiled(type.asSubclass(Kernel.class).getDeclaredConstructor().newInstance()));
      } catch (ReflectiveOperationException | LinkageError e) {
        LoggerFactory.getLogger(Kernels.class).debug("The vector kernel does not load", e);
        return Optional.empty();
      }
    }

    /**
     * Exercises a kernel on one small tile until the JIT has compiled it. Real work in the meantime
     * would run a hundred times slower, and keep the processors from the compiler.
     */
    private static Kernel compiled(Kernel kernel) {
      double[] panel = new double[WARM_UP_DEPTH * Kernel.WIDTH];
      double[][] tile = new double[Kernel.WIDTH][Kernel.WIDTH];
      long deadline = System.nanoTime() + WARM_UP_NANOS;
      for (long start = System.nanoTime(); start < deadline; start = System.nanoTime()) {
        kernel.addTile(panel, panel, 0, WARM_UP_DEPTH, tile, 0, Kernel.WIDTH, 0);
        // Compiled, a multiply-add takes a fraction of a nanosecond.
        if (System.nanoTime() - start < panel.length * Kernel.WIDTH / 2) {
          break;
        }
      }
      return kernel;
    }
  }
}
