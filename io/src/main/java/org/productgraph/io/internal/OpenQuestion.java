package org.productgraph.io.internal;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.run.InvalidInputException;

/** A refusal because a file can be read in more than one way, with the likeliest of them. */
public final class OpenQuestion extends InvalidInputException {
  private static final long serialVersionUID = 1;

  private final transient UnaryOperator<ReadOptions> guess;

  /** Takes the message, and the change of options that answers it in the likeliest way. */
  public OpenQuestion(String message, UnaryOperator<ReadOptions> guess) {
    super(message);
    this.guess = guess;
  }

  /** Returns the question behind a failure, if there is one. */
  public static Optional<OpenQuestion> behind(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OpenQuestion question) {
        return Optional.of(question);
      }
    }
    return Optional.empty();
  }

  /** Returns the options with the likeliest answer. */
  public ReadOptions guess(ReadOptions options) {
    return guess.apply(options);
  }
}
