package org.productgraph.io;

import java.io.IOException;
import java.util.Objects;
import org.productgraph.run.InvalidInputException;

/**
 * A result that the file system would not take, as when the disk is full or the directory is
 * read-only. Nothing is wrong with the data or the settings, so the write can be tried again.
 *
 * <p>It is an {@link InvalidInputException} so that one handler can serve for every failure with a
 * message for the user. Catch it first to tell it from the others.
 *
 * @since 0.2.0
 */
public final class WriteFailedException extends InvalidInputException {
  private static final long serialVersionUID = 1;

  WriteFailedException(String message, IOException cause) {
    super(message, cause);
  }

  /** Returns what the file system reported. */
  @Override
  public synchronized IOException getCause() {
    return (IOException) Objects.requireNonNull(super.getCause());
  }
}
