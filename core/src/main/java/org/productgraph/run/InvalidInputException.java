package org.productgraph.run;

/**
 * Data, settings or a plugin that cannot be used. The message is written for the end user: it names
 * the cause and, where there is one, the remedy. A solve that merely fails to converge is not an
 * exception; its result says so.
 */
public final class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Reports bad input. */
  public InvalidInputException(String message) {
    super(message);
  }

  /** Reports bad input that showed as another failure. */
  public InvalidInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
