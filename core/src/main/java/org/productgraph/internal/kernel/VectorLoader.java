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
      Class<?> type = Class.forName(VectorLoader.class.getPackageName() + ".VectorKernel");
      Kernel kernel = type.asSubclass(Kernel.class).getDeclaredConstructor().newInstance();
      warmUp(kernel);
      return new Outcome(Optional.of(kernel), "");
    } catch (ReflectiveOperationException | LinkageError | RuntimeException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      return new Outcome(
          Optional.empty(), "it does not suit this JVM or processor (" + cause + ")");
    }
  }

  private static Optional<String> obstacle() {
    if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
      return Optional.of(
          "its module is absent. Start Java with --add-modules=jdk.incubator.vector");
    }
    String mode = System.getProperty("java.vm.info", "");
    HotSpotDiagnosticMXBean jvm =
        ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
    if (mode.contains("interpreted")
        || Integer.parseInt(jvm.getVMOption("TieredStopAtLevel").getValue()) < 4) {
      return Optional.of(
          "the optimising compiler is off. Start Java without -Xint and -XX:TieredStopAtLevel");
    }
    if (!Boolean.parseBoolean(jvm.getVMOption("UseFMA").getValue())) {
      return Optional.of("the processor has no fused multiply-add, or -XX:-UseFMA turned it off");
    }
    return Optional.empty();
  }

  /**
   * Exercises a kernel on one small tile until the JIT has compiled it. Real work in the meantime
   * would run a hundred times slower, and keep the processors from the compiler.
   */
  private static void warmUp(Kernel kernel) {
    double[] panel = new double[WARM_UP_DEPTH * Kernel.WIDTH];
    double[][] tile = new double[Kernel.WIDTH][Kernel.WIDTH];
    long deadline = System.nanoTime() + WARM_UP_NANOS;
    for (long start = System.nanoTime(); start < deadline; start = System.nanoTime()) {
      kernel.addTile(panel, panel, 0, WARM_UP_DEPTH, tile, 0, Kernel.WIDTH, 0);
      // Compiled, a multiply-add takes a fraction of a nanosecond.
      if (System.nanoTime() - start < panel.length * Kernel.WIDTH) {
        return;
      }
    }
  }
}
