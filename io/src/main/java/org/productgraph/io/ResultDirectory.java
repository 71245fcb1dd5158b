package org.productgraph.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.format.FactorWriter;
import org.productgraph.graph.CellOrder;
import org.productgraph.internal.Parallel;
import org.productgraph.internal.Require;
import org.productgraph.io.internal.CsvOutput;
import org.productgraph.io.internal.Failures;
import org.productgraph.io.internal.Json;
import org.productgraph.io.internal.Layout;
import org.productgraph.io.internal.TextBuffer;
import org.productgraph.io.internal.formats.numpy.NpyHeader;
import org.productgraph.io.internal.report.Report;
import org.productgraph.io.internal.result.FileNames;
import org.productgraph.io.internal.result.StoredResult;
import org.productgraph.io.internal.result.Summary;
import org.productgraph.io.internal.result.Transaction;
import org.productgraph.io.options.Completion;
import org.productgraph.plugin.Registry;
import org.productgraph.run.Execution;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;

/**
 * Saves a learned graph as a directory of files, and reads it back. A result appears whole or not
 * at all; a new one replaces the earlier one's files and touches nothing else.
 *
 * <pre>{@code
 * ResultDirectory.write(graph, Path.of("result"));
 * LearnedGraph same = ResultDirectory.read(Path.of("result"));
 * }</pre>
 *
 * <p>To choose the files yourself, {@link #open open} the directory, add to it, {@link #commit} and
 * {@link #close}. Each file is written at once, to a hidden folder, and the commit moves them all
 * into place. So the disk needs room for the old and the new result together. The files of a graph
 * take time and space about in proportion to the nodes and edges of its factors, since their
 * product is not written.
 *
 * <p>A file's name must be <em>usable</em>: not empty, not yet added, without a leading dot, and
 * without a slash, backslash or colon. The name {@code summary.json} is kept for the summary, which
 * lists the files. Nothing can be added after the commit.
 *
 * @since 0.1.0
 */
public final class ResultDirectory implements AutoCloseable {
  private final Path directory;
  private final Map<String, Object> summary = Summary.start();
  private volatile @Nullable Transaction transaction;

  private ResultDirectory(Path directory) {
    this.directory = directory;
  }

  /**
   * Writes a graph in all formats, with an HTML report.
   *
   * @throws InvalidInputException as {@link #open open} and {@link #commit} do
   * @throws WriteFailedException if the file system refuses the write
   * @throws CancellationException if the thread is interrupted
   */
  public static void write(LearnedGraph graph, Path directory) {
    try (ResultDirectory result = open(directory)) {
      result.addGraph(graph, Registry.defaults(), Execution.defaults());
      Report report = new Report();
      report.setGraph(graph);
      result.addText(Report.FILE, report.render("Product graph"));
      result.commit();
    }
  }

  /**
   * Reads the graph that a result holds, with its diagnostics, settings and warnings.
   *
   * @throws InvalidInputException if the directory holds no result or one without a graph, or its
   *     files are unreadable, damaged or in a newer format
   */
  public static LearnedGraph read(Path directory) {
    Failures.reading(directory.toString(), () -> Transaction.currentFiles(directory));
    return StoredResult.read(directory);
  }

  /**
   * Starts a result, after checking that it can go to a directory. Nothing is written yet, but an
   * earlier commit there that was cut off is finished.
   *
   * @param inputs files that must survive, and so may not be part of the result there now
   * @throws InvalidInputException if the path is a file or lies in one, the directory has a {@code
   *     summary.json} that is not a result's, or an input would be replaced
   * @throws WriteFailedException if the directory cannot be written to
   */
  public static ResultDirectory open(Path directory, Path... inputs) {
    ResultDirectory result = new ResultDirectory(directory);
    result.attempt(
        () -> {
          Path existing = directory.toAbsolutePath();
          while (!Files.exists(existing)) {
            existing = Objects.requireNonNull(existing.getParent());
          }
          Require.that(
              Files.isDirectory(existing),
              "%s is a file, so the result cannot be or lie in it. Choose another `directory`.",
              existing);
          if (!Files.isWritable(existing)) {
            throw new AccessDeniedException(existing.toString());
          }
          for (String name : Transaction.currentFiles(directory)) {
            Path file = directory.resolve(name);
            for (Path input : inputs) {
              Require.that(
                  !Files.exists(input) || !Files.exists(file) || !Files.isSameFile(input, file),
                  "%s is part of the result in %s, which would be replaced. Choose another"
                      + " `directory`.",
                  input,
                  directory);
            }
          }
        });
    return result;
  }

  /**
   * Adds a graph, in the format of every {@link FactorWriter} in the registry.
   *
   * @throws InvalidInputException if a writer fails to load, a file's name is not usable, or the
   *     result was committed
   * @throws WriteFailedException if the file system refuses the write
   * @throws CancellationException if the thread is interrupted
   */
  public void addGraph(LearnedGraph graph, Registry registry, Execution execution) {
    List<String> stems =
        FileNames.stems(graph.factors().stream().map(factor -> factor.axis().name()).toList());
    List<FactorWriter> formats = registry.all(FactorWriter.class);
    Parallel.forEach(
        stems.size() * formats.size(),
        execution,
        (worker, task) -> {
          Factor factor = graph.factors().get(task / formats.size());
          FactorWriter format = formats.get(task % formats.size());
          format
              .suffix(factor)
              .ifPresent(
                  suffix ->
                      addText(
                          stems.get(task / formats.size()) + "." + suffix,
                          out -> format.write(factor, out)));
        });
    summary.putAll(Summary.of(graph, stems));
  }

  /**
   * Adds signals as a NumPy file, samples first. They are read once, on several threads.
   *
   * @throws InvalidInputException if the name is not usable, or the result was committed
   * @throws WriteFailedException if the file system refuses the write
   * @throws CancellationException if the thread is interrupted
   */
  public void addSignals(String name, Signals signals, Execution execution) {
    int[] shape =
        IntStream.concat(
                IntStream.of(signals.samples()), signals.axes().stream().mapToInt(Axis::size))
            .toArray();
    int batch = Math.max(Parallel.workers(execution), (1 << 18) / signals.cells());
    add(
        name,
        out -> {
          NpyHeader.write(out, "<f8", CellOrder.LAST_FASTEST, shape);
          for (int done = 0; done < signals.samples(); ) {
            int first = done;
            double[][] samples = new double[Math.min(batch, signals.samples() - first)][];
            Parallel.forEach(
                samples.length, execution, (worker, k) -> samples[k] = signals.sample(first + k));
            for (double[] sample : samples) {
              NpyHeader.writeDoubles(out, sample);
            }
            done += samples.length;
            execution.report("Writing samples", done, signals.samples());
          }
        });
  }

  /**
   * Adds new values for a file in its own form: {@code completed.csv} for a table, {@code
   * completed.nc} for an array with named dimensions, and {@code completed.npy} for any other.
   *
   * @throws InvalidInputException unless the signals have the axes and samples of the input; or if
   *     the input can no longer be read, such a file was added before, or the result was committed
   * @throws WriteFailedException if the file system refuses the write
   * @throws CancellationException if the thread is interrupted
   */
  public void addCompleted(DataFile input, Signals completed) {
    addCompleted(input, Completion.of(completed));
  }

  /**
   * Adds new values for a file in its own form, with the bounds of an interval for every cell.
   *
   * <p>A long table's {@code completed.csv} ends in the columns {@code lower} and {@code upper},
   * and a wide one's in {@code NAME_lower} and {@code NAME_upper} for each column of values. If the
   * input has any of these names, in any letter case, all of them get underscores appended until it
   * has none. An array gets {@code lower.npy} and {@code upper.npy}, laid out as {@code
   * completed.npy} is, or variables of those names in {@code completed.nc}.
   *
   * @param lower the lower bounds, which equal the reading where there is one
   * @param upper the upper bounds, likewise
   * @throws InvalidInputException as {@link #addCompleted(DataFile, Signals)} does, or unless the
   *     bounds have the axes and samples of the source
   * @throws WriteFailedException if the file system refuses the write
   * @throws CancellationException if the thread is interrupted
   * @since 0.2.0
   */
  public void addCompleted(DataFile source, Signals completed, Signals lower, Signals upper) {
    addCompleted(source, Completion.of(completed).withBounds(lower, upper));
  }

  /**
   * Adds new values for a file in its own form, with any bounds and any marks of suspect readings.
   * The marks come last, as the column or the array {@code suspect}, in the form of {@code
   * imputed}.
   *
   * @throws InvalidInputException as {@link #addCompleted(DataFile, Signals)} does
   * @throws WriteFailedException if the file system refuses the write
   * @throws CancellationException if the thread is interrupted
   * @since 0.3.0
   */
  public void addCompleted(DataFile input, Completion completion) {
    Signals completed = completion.values();
    Require.that(
        completed.axes().equals(input.signals().axes())
            && completed.samples() == input.signals().samples(),
        "The completed signals must have the axes and samples of the input.");
    input.layout().writeCompleted(completion, this::add);
  }

  /**
   * Adds a CSV file. The first row is the header.
   *
   * @throws InvalidInputException if the name is not usable, or the result was committed
   * @throws WriteFailedException if the file system refuses the write
   * @throws CancellationException if the thread is interrupted
   */
  public void addTable(String name, List<List<String>> rows) {
    addText(
        name,
        out -> {
          CsvOutput csv = new CsvOutput(out);
          for (List<String> row : rows) {
            csv.row(row);
          }
        });
  }

  private interface Writing {
    void writeTo(Writer out) throws IOException;
  }

  private void addText(String name, Writing text) {
    add(
        name,
        stream -> {
          Writer out = new TextBuffer(stream);
          text.writeTo(out);
          out.flush();
        });
  }

  /**
   * Adds a text file.
   *
   * @throws InvalidInputException if the name is not usable, or the result was committed
   * @throws WriteFailedException if the file system refuses the write
   * @throws CancellationException if the thread is interrupted
   */
  public void addText(String name, String text) {
    add(name, out -> out.write(text.getBytes(UTF_8)));
  }

  /**
   * Adds a field to the summary, unless it has one of that name: a string, number, boolean, or a
   * list or map of these. A value that JSON cannot hold is refused by {@link #commit}.
   */
  public void describe(String field, Object value) {
    summary.putIfAbsent(field, value);
  }

  /**
   * Writes the summary, and makes what was added the directory's result.
   *
   * @throws InvalidInputException if a file that belongs to no earlier result is in the way, a
   *     field of the summary cannot be written as JSON, or the result was committed before
   * @throws WriteFailedException if the file system refuses the write
   * @throws CancellationException if the thread is interrupted
   */
  public void commit() {
    attempt(
        () -> {
          summary.put("files", transaction().files());
          addText(Summary.FILE, Json.write(summary, true) + "\n");
          transaction().commit();
        });
  }

  private void add(String name, Layout.Content content) {
    attempt(() -> transaction().write(name, content));
  }

  private synchronized Transaction transaction() throws IOException {
    if (transaction == null) {
      transaction = new Transaction(directory);
    }
    return transaction;
  }

  private interface Step {
    void run() throws IOException;
  }

  private void attempt(Step step) {
    try {
      step.run();
    } catch (IOException | UncheckedIOException e) {
      Execution.checkInterrupted();
      IOException cause =
          e instanceof IOException direct
              ? direct
              : (IOException) Objects.requireNonNull(e.getCause());
      throw new WriteFailedException(
          "The result could not be written to "
              + directory
              + ": "
              + Failures.reason(cause)
              + " Make room or choose another `directory`; an earlier result there is not lost.",
          cause);
    }
  }

  /**
   * Discards what was added, unless it was committed.
   *
   * @throws WriteFailedException if the discarded files cannot be deleted
   */
  @Override
  public void close() {
    if (transaction != null) {
      attempt(transaction::close);
    }
  }
}
