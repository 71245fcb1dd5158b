package org.productgraph.io;

import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.CALLS_REAL_METHODS;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;
import static org.productgraph.testing.Provoke.cancelled;
import static org.productgraph.testing.Provoke.cancelledInAHelper;
import static org.productgraph.testing.Provoke.fails;
import static org.productgraph.testing.Provoke.refused;
import static org.productgraph.testing.Provoke.running;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.productgraph.LearnedGraph;
import org.productgraph.format.FactorWriter;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.io.inspect.Inspection;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.plugin.Registry;
import org.productgraph.run.Execution;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import org.productgraph.synthetic.SignalGenerator;

/** Provokes the exceptions that the Javadoc of this module promises. */
class DocumentedExceptionsTest {

  private static final ReadOptions PLAIN = ReadOptions.defaults();
  private static final ReadOptions COLUMNS = PLAIN.withAxes("node").withSample("day");
  private static final String TABLE = "node,day,value\na,1,0.5\nb,1,0.7\na,2,0.1\nb,2,0.9\n";
  private static final SignalGenerator GENERATOR =
      SignalGenerator.of(List.of(SparseLaplacian.chain(3)));

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "input", ".csv"), text);
  }

  private void inResult(Consumer<ResultDirectory> work) throws IOException {
    try (ResultDirectory result =
        ResultDirectory.open(Files.createTempDirectory(folder, "result"))) {
      work.accept(result);
    }
  }

  @TestFactory
  Stream<DynamicTest> reading() throws IOException {
    Path table = file(TABLE);
    Path absent = folder.resolve("absent.csv");
    Path edges = file("source,target,weight\n0,1,1\n1,2,1\n");
    return Stream.of(
        refused("no such file", () -> DataFile.open(absent, COLUMNS)),
        refused("empty", () -> DataFile.open(file(""), COLUMNS)),
        refused("withAxes", () -> DataFile.open(table, PLAIN)),
        refused("withShape", () -> DataFile.open(table, COLUMNS.withShape(2, 2))),
        refused(
            "does not apply", () -> DataFile.open(table, COLUMNS.withReaderArgument("sheet", "1"))),
        refused("duplicates", () -> DataFile.open(file(TABLE + "a,1,2\n"), COLUMNS)),
        refused("no file", () -> DataFile.open(List.of(), COLUMNS)),
        refused("twice", () -> DataFile.open(List.of(table, table), COLUMNS)),
        refused("column", () -> DataFile.open(List.of(table, edges), COLUMNS)),
        refused(
            "no such file",
            () -> {
              Path gone = file(TABLE);
              try (DataFile data = DataFile.open(gone, COLUMNS)) {
                Files.delete(gone);
                data.sha256();
              }
            }),
        refused("no such file", () -> Inspection.of(List.of(absent), PLAIN)),
        refused("no file", () -> Inspection.of(List.of(), PLAIN)),
        refused("by itself", () -> Inspection.of(List.of(table), COLUMNS)),
        refused("no such file", () -> MatrixFile.read(absent, PLAIN)),
        refused("not square", () -> MatrixFile.read(table, PLAIN)),
        refused("withSample", () -> MatrixFile.read(table, COLUMNS)),
        refused("no such file", () -> GraphFile.read(absent, 3, PLAIN)),
        refused("Its nodes are", () -> GraphFile.read(edges, Axis.of("node", 2), PLAIN)),
        refused("the node", () -> GraphFile.read(edges, 1, PLAIN)),
        refused("nodes", () -> GraphFile.read(edges, -1, PLAIN)),
        refused(
            "negative",
            () -> GraphFile.read(file("source,target,weight\n0,1,-1\n1,2,1\n"), 3, PLAIN)),
        refused(
            "symmetric",
            () -> GraphFile.read(file("source,target,weight\n0,1,1\n1,0,2\n"), 2, PLAIN)),
        refused("not a result", () -> ResultDirectory.read(folder)));
  }

  @TestFactory
  Stream<DynamicTest> writing() throws IOException {
    Path table = file(TABLE);
    Path earlier = folder.resolve("earlier");
    ResultDirectory.write(GENERATOR.truth(), earlier);
    Path occupied = Files.createDirectory(folder.resolve("occupied"));
    Files.writeString(occupied.resolve("axis1.edges.csv"), "a file of the user's");
    return Stream.of(
        refused("is a file", () -> ResultDirectory.write(GENERATOR.truth(), table)),
        refused("left alone", () -> ResultDirectory.write(GENERATOR.truth(), occupied)),
        refused(
            "would be replaced",
            () -> ResultDirectory.open(earlier, earlier.resolve("axis1.edges.csv"))));
  }

  @TestFactory
  Stream<DynamicTest> addingFiles() throws IOException {
    Path table = file(TABLE);
    return Stream.of(
        refused(
            "cannot be the name", () -> inResult(result -> result.addTable(".hidden", List.of()))),
        refused(
            "already has",
            () ->
                inResult(
                    result -> {
                      result.addText("note.txt", "one");
                      result.addText("note.txt", "two");
                    })),
        refused(
            "already has",
            () ->
                inResult(
                    result -> {
                      result.addText("summary.json", "{}");
                      result.commit();
                    })),
        refused(
            "committed or closed",
            () ->
                inResult(
                    result -> {
                      result.commit();
                      result.addText("late.txt", "");
                    })),
        refused(
            "committed or closed",
            () ->
                inResult(
                    result -> {
                      result.commit();
                      result.commit();
                    })),
        refused(
            "Optional",
            () ->
                inResult(
                    result -> {
                      result.describe("field", List.of(Optional.empty()));
                      result.commit();
                    })),
        refused(
            "axes and samples",
            () -> {
              try (DataFile data = DataFile.open(table, COLUMNS)) {
                inResult(result -> result.addCompleted(data, GENERATOR.draw(2, 1)));
              }
            }),
        fails(
            WriteFailedException.class,
            "could not be written",
            () -> {
              try (ResultDirectory result = ResultDirectory.open(folder.resolve("late/result"))) {
                Files.writeString(folder.resolve("late"), "a file in the way");
                result.commit();
              }
            }));
  }

  @TestFactory
  Stream<DynamicTest> anInterruptCancels() throws IOException {
    Path table = file(TABLE);
    Signals signals = GENERATOR.draw(2, 1);
    Execution two = Execution.defaults().withThreads(2);
    LearnedGraph square =
        SignalGenerator.of(List.of(SparseLaplacian.chain(2), SparseLaplacian.chain(2))).truth();
    return Stream.of(
        cancelled("open", () -> DataFile.open(table, COLUMNS)),
        cancelled("inspect", () -> Inspection.of(List.of(table), PLAIN)),
        cancelled(
            "write", () -> ResultDirectory.write(GENERATOR.truth(), folder.resolve("result"))),
        cancelled(
            "addSignals",
            () ->
                inResult(
                    result -> result.addSignals("signals.npy", signals, Execution.defaults()))),
        cancelledInAHelper(
            "addSignals",
            step ->
                inResult(
                    result ->
                        result.addSignals(
                            "signals.npy", running(step, Axis.of("node", 100)), two))),
        cancelledInAHelper(
            "addGraph",
            step -> inResult(result -> result.addGraph(square, writerThatRuns(step), two))),
        cancelled("addText", () -> inResult(result -> result.addText("note.txt", "text"))),
        cancelled("commit", () -> inResult(ResultDirectory::commit)));
  }

  private static Registry writerThatRuns(Runnable step) {
    FactorWriter writer = mock(FactorWriter.class, CALLS_REAL_METHODS);
    when(writer.name()).thenReturn("slow");
    when(writer.description()).thenReturn("runs a step");
    when(writer.suffix(any()))
        .then(
            call -> {
              step.run();
              return Optional.empty();
            });
    return Registry.defaults().with(writer);
  }
}
