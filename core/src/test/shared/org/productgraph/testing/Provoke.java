package org.productgraph.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.concurrent.CancellationException;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.DynamicTest;
import org.productgraph.run.InvalidInputException;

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
          Throwable thrown = catchThrowable(call);
          boolean flagged = Thread.interrupted();
          assertThat(thrown).isInstanceOf(CancellationException.class);
          assertThat(flagged).isTrue();
        });
  }
}
