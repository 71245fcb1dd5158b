package org.productgraph.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.productgraph.io.DataFile;
import org.productgraph.io.options.ReadOptions;

/**
 * A long CSV table, from the file to signals, with the launcher's JVM options. The counter
 * "megabytes" is the speed in MB/s.
 */
@State(Scope.Benchmark)
@Fork(
    value = 1,
    jvmArgsAppend = {
      "-XX:+IgnoreUnrecognizedVMOptions",
      "-XX:+UseSerialGC",
      "-XX:+UseTransparentHugePages"
    })
@Warmup(iterations = 1, time = 2)
@Measurement(iterations = 4, time = 2)
public class CsvBenchmark {
  @Param({"1000000", "10000000"})
  public int rows;

  private Path file = Path.of("");

  /** What has been read. */
  @State(Scope.Thread)
  @AuxCounters
  public static class Read {
    public double megabytes;

    @Setup(Level.Iteration)
    public void reset() {
      megabytes = 0;
    }
  }

  @Setup
  public void write() throws IOException {
    file = Files.createTempFile("pgl-benchmark", ".csv");
    Random random = new Random(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("station,month,day,pm25\n");
      for (int row = 0; row < rows; row++) {
        out.write(
            "station-"
                + row % 200
                + ","
                + (1 + row / 200 % 50)
                + ","
                + row / 10_000
                + ","
                + random.nextInt(200_000) / 1000.0
                + "\n");
      }
    }
  }

  @TearDown
  public void delete() throws IOException {
    Files.delete(file);
  }

  @Benchmark
  public int read(Read read) throws IOException {
    try (DataFile data =
        DataFile.open(
            file,
            ReadOptions.defaults()
                .withAxes("station", "month")
                .withSample("day")
                .withValue("pm25"))) {
      read.megabytes += Files.size(file) / 1e6;
      return data.signals().samples();
    }
  }
}
