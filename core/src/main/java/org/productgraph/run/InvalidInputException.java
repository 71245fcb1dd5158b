package org.productgraph.run;

/**
 * Data, settings or a plugin that cannot be used. The message is written for the end user: it names
 * the cause and, where there is one, the remedy. A solve that merely fails to converge is not an
 * exception; its result says so.
 *
 * <p>Like the warnings of a result, a message names its remedy as the Java call to make, in
 * backticks: "Give `withDateOrder(DMY)`". A program with a user interface of its own can put its
 * own words in their place, as the command line does.
 *
 * @since 0.1.0
 */
public class InvalidInputException extends IllegalArgumentException {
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
