package org.productgraph.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;

/** Tests that a call ends in a certain exception. */
public final class Provoke {
  private Provoke() {}

  public static DynamicTest refused(String words, ThrowingCallable call) {
    return fails(InvalidInputException.class, words, call);
  }

  public static DynamicTest fails(
      Class<? extends Throwable> type, String words, ThrowingCallable call) {
    return DynamicTest.dynamicTest(
        type.getSimpleName() + ": " + words,
        () -> assertThatThrownBy(call).isExactlyInstanceOf(type).hasMessageContaining(words));
  }

  public static DynamicTest cancelled(String name, ThrowingCallable call) {
    return DynamicTest.dynamicTest(
        name,
        () -> {
          Thread.currentThread().interrupt();
          assertCancelled(call);
        });
  }

  /** Interrupts a call while a helper thread is in the step that the call is given to run. */
  public static DynamicTest cancelledInAHelper(String name, ThrowingConsumer<Runnable> call) {
    return DynamicTest.dynamicTest(
        name + ", in a helper",
        () -> {
          HelperTrap trap = new HelperTrap();
          assertCancelled(() -> call.accept(trap));
          assertThat(trap.hasReleasedItsHelpers()).isTrue();
        });
  }

  /** Returns signals along an axis, enough for several threads, that run a step at every read. */
  public static Signals running(Runnable step, Axis axis) {
    return new Signals() {
      @Override
      public List<Axis> axes() {
        return List.of(axis, Axis.of("rest", 10_000 / axis.size()));
      }

      @Override
      public int samples() {
        return 30;
      }

      @Override
      public void read(int sample, double[] into, int offset) {
        step.run();
      }
    };
  }

  private static void assertCancelled(ThrowingCallable call) {
    Throwable thrown = catchThrowable(call);
    boolean flagged = Thread.interrupted();
    assertThat(thrown).isInstanceOf(CancellationException.class);
    assertThat(flagged).isTrue();
  }
}
