package org.productgraph.io.internal;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.productgraph.run.Execution;
import org.productgraph.run.InvalidInputException;

/** Turns the failures of the file system and of parsers into messages for the user. */
public final class Failures {
  private Failures() {}

  /** Code that reads a file. */
  @FunctionalInterface
  public interface Reading<T> {
    T run() throws IOException;
  }

  /** Runs the code; whatever goes wrong becomes an error that starts with the file's name. */
  public static <T> T reading(String name, Reading<T> code) {
    try {
      return code.run();
    } catch (InvalidInputException e) {
      throw String.valueOf(e.getMessage()).startsWith(name + ": ")
          ? e
          : new InvalidInputException(name + ": " + e.getMessage(), e);
    } catch (IOException e) {
      Execution.checkInterrupted();
      throw new InvalidInputException(name + ": " + reason(e), e);
    } catch (UncheckedIOException e) {
      Execution.checkInterrupted();
      throw new InvalidInputException(
          name + ": " + reason(Objects.requireNonNull(e.getCause())), e);
    }
  }

  /** Runs a third-party parser, which meets a damaged file with any kind of exception. */
  public static <T> T parsing(String format, Reading<T> code) throws IOException {
    try {
      return code.run();
    } catch (InvalidInputException | CancellationException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new IOException(
          "This is not a whole "
              + format
              + " file; it may be damaged or cut short. Save or copy it again. ("
              + firstLine(e)
              + ")",
          e);
    }
  }

  /** Returns a sentence on why a file operation failed. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "There is no such file or directory.";
    }
    if (failure instanceof AccessDeniedException) {
      return "Permission is denied.";
    }
    if (failure instanceof EOFException) {
      return "The file ends too early; it may be cut short. Save or copy it again.";
    }
    String text =
        failure instanceof FileSystemException e && e.getReason() != null
            ? e.getReason()
            : firstLine(failure);
    return text.endsWith(".") || text.endsWith(")") ? text : text + ".";
  }

  private static String firstLine(Throwable failure) {
    return Optional.ofNullable(failure.getMessage())
        .flatMap(message -> message.lines().findFirst())
        .orElse("unreadable data");
  }
}
