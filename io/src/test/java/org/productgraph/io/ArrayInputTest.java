package org.productgraph.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.run.InvalidInputException;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;

class ArrayInputTest {
  private static final ReadOptions NONE = ReadOptions.defaults();

  @TempDir Path folder;

  private double[][] read(byte[] file, ReadOptions options) throws IOException {
    try (DataFile data = DataFile.open(Files.write(folder.resolve("x.npy"), file), options)) {
      return Fixtures.values(data.signals());
    }
  }

  @Test
  void numpySamplesComeFirstInEitherOrder() throws IOException {
    double[][] expected = {{0, 1, 2, 3, 4, 5}, {6, 7, 8, 9, 10, 11}};
    assertThat(read(Fixtures.npy("<f8", false, "2, 3, 2", Fixtures.counting(12)), NONE))
        .isEqualTo(expected);
    byte[] fortran = Fixtures.npy("<f8", true, "2, 3, 2", 0, 6, 2, 8, 4, 10, 1, 7, 3, 9, 5, 11);
    assertThat(read(fortran, NONE)).isEqualTo(expected);
    assertThat(read(fortran, NONE.withShape(3, 2, 2)))
        .isEqualTo(new double[][] {{0, 1, 2, 3}, {4, 5, 6, 7}, {8, 9, 10, 11}});
  }

  @Test
  void anyDimensionCanHoldTheSamples() throws IOException {
    byte[] matrix = Fixtures.npy("<f8", false, "2, 3", Fixtures.counting(6));
    assertThat(read(matrix, NONE)).isEqualTo(new double[][] {{0, 1, 2, 3, 4, 5}});
    assertThat(read(matrix, NONE.withDims("node", "t").withSample("t").withMissing("4")))
        .isEqualTo(new double[][] {{0, 3}, {1, Double.NaN}, {2, 5}});
    assertThatThrownBy(() -> read(matrix, NONE.withShape(4, 2)))
        .hasMessageContaining("`withShape` 4 x 2 has 8 values");
    assertThatThrownBy(() -> read(matrix, NONE.withAxes("a")))
        .hasMessageContaining("`withAxes` does not apply to an array");
  }

  @ParameterizedTest
  @CsvSource({
    "<f4,-2.5",
    ">f4,-2.5",
    ">f8,0.1",
    "|i1,-100",
    "|u1,200",
    ">i2,-300",
    "<u2,60000",
    "<i4,-70000",
    ">u4,4000000000",
    ">i8,-5000000000",
    "<u8,5000000000",
    "|b1,1"
  })
  void readsEveryNumberType(String type, double value) throws IOException {
    assertThat(read(Fixtures.npy(type, false, "2,", value, 0), NONE)[0]).containsExactly(value, 0);
  }

  @Test
  void readsHalfPrecision() throws IOException {
    assertThat(read(Fixtures.npy("<f2", false, "4,", 0x3C00, 0xC100, 0x0001, 0x7E00), NONE)[0])
        .containsExactly(1, -2.5, 0x1p-24, Double.NaN);
  }

  @Test
  void aMarkerMatchesInThePrecisionOfTheFile() throws IOException {
    // NumPy's float16(-9999) has these bits, and is -10000.
    byte[] file = Fixtures.npy("<f2", false, "2,", 0xF0E2, 0x3C00);
    assertThat(read(file, NONE.withMissing("-9999"))[0]).containsExactly(Double.NaN, 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "|O; 2,; Python objects",
        "<c16; 1,; complex",
        "<f8; 100000, 100000, 9; header promises",
        "<f8; 0, 3; empty"
      })
  void refusesWhatItCannotRead(String type, String shape, String message) {
    assertThatThrownBy(() -> read(Fixtures.npy(type, false, shape, 1, 2), NONE))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void matlabSamplesComeLastAndOtherKindsOfVariableAreSkipped() throws IOException {
    Matrix x = Mat5.newMatrix(new int[] {2, 3, 2}, MatlabType.UInt8);
    IntStream.range(0, 12).forEach(k -> x.setDouble(k, 200 + k));
    Path file = folder.resolve("x.mat");
    Mat5.writeToFile(
        Mat5.newMatFile()
            .addArray("info", Mat5.newStruct())
            .addArray("n", Mat5.newScalar(3))
            .addArray("X", x),
        file.toFile());
    try (DataFile data = DataFile.open(file, NONE)) {
      assertThat(data.signals().sample(1)).containsExactly(206, 208, 210, 207, 209, 211);
    }
    Mat5.writeToFile(
        Mat5.newMatFile().addArray("X", x).addArray("Y", Mat5.newMatrix(4, 4)), file.toFile());
    assertThatThrownBy(() -> DataFile.open(file, NONE))
        .hasMessageContaining("`withReaderArgument(\"variable\", ...)`: X (2 x 3 x 2), Y (4 x 4)");
  }
}
