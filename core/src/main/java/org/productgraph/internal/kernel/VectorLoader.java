package org.productgraph.internal.kernel;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;

/**
 * Loads the vector kernel if this JVM compiles it to vector instructions. Anywhere else it is
 * emulated, and at least ten times slower than the plain kernel.
 */
final class VectorLoader {
  private static final int WARM_UP_DEPTH = 4;
  private static final long WARM_UP_NANOS = 1_000_000_000;

  /**
   * What came of loading.
   *
   * @param obstacle why there is no kernel, and what to do about it
   */
  record Outcome(Optional<Kernel> kernel, String obstacle) {}

  private VectorLoader() {}

  static Outcome load() {
    try {
      Optional<String> obstacle = obstacle();
      if (obstacle.isPresent()) {
        return new Outcome(Optional.empty(), obstacle.get());
      }
      Kernel kernel = instance("VectorKernel", Kernel.class);
      double[] panel = new double[WARM_UP_DEPTH * Kernel.WIDTH];
      double[][] tile = new double[Kernel.WIDTH][Kernel.WIDTH];
      warmUp(
          () -> kernel.addTile(panel, panel, 0, WARM_UP_DEPTH, tile, 0, Kernel.WIDTH, 0),
          panel.length * Kernel.WIDTH);
      return new Outcome(Optional.of(kernel), "");
    } catch (ReflectiveOperationException | LinkageError | RuntimeException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      return new Outcome(
          Optional.empty(), "it does not suit this JVM or processor (" + cause + ")");
    }
  }

  /** Returns whether the kernel would run on 512 bits, without the cost of loading it. */
  static boolean hasWideVectors() {
    try {
      return obstacle().isEmpty() && Integer.parseInt(option("MaxVectorSize")) >= 512 / Byte.SIZE;
    } catch (LinkageError | RuntimeException e) {
      // This JVM does not show its options, so it gets no vector kernel either.
      return false;
    }
  }

  /** Loads the single-precision kernel, once {@link #load} has found no obstacle. */
  static FloatKernel loadFloats() {
    try {
      return instance("VectorFloatKernel", FloatKernel.class);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("One of the two vector kernels is missing.", e);
    }
  }

  private static <T> T instance(String name, Class<T> type) throws ReflectiveOperationException {
    Class<?> found = Class.forName(VectorLoader.class.getPackageName() + "." + name);
    return found.asSubclass(type).getDeclaredConstructor().newInstance();
  }

  private static Optional<String> obstacle() {
    Optional<Module> module = ModuleLayer.boot().findModule("jdk.incubator.vector");
    if (module.isEmpty()) {
      return Optional.of(
          "its module is absent. Add jdk.incubator.vector with the JVM's add-modules option");
    }
    // A descriptor that required an incubating module would draw a warning from every build.
    VectorLoader.class.getModule().addReads(module.get());
    String mode = System.getProperty("java.vm.info", "");
    if (mode.contains("interpreted") || Integer.parseInt(option("TieredStopAtLevel")) < 4) {
      return Optional.of(
          "the optimising compiler is off. Start Java without -Xint and -XX:TieredStopAtLevel");
    }
    if (!Boolean.parseBoolean(option("UseFMA"))) {
      return Optional.of("the processor has no fused multiply-add, or -XX:-UseFMA turned it off");
    }
    return Optional.empty();
  }

  private static String option(String name) {
    return ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
        .getVMOption(name)
        .getValue();
  }

  /**
   * Exercises a kernel on one small tile until the JIT has compiled it. Real work in the meantime
   * would run a hundred times slower, and keep the processors from the compiler.
   */
  private static void warmUp(Runnable tile, int multiplyAdds) {
    long deadline = System.nanoTime() + WARM_UP_NANOS;
    for (long start = System.nanoTime(); start < deadline; start = System.nanoTime()) {
      tile.run();
      // Compiled, a multiply-add takes a fraction of a nanosecond.
      if (System.nanoTime() - start < multiplyAdds) {
        return;
      }
    }
  }
}
