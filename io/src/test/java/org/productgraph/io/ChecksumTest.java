package org.productgraph.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.run.InvalidInputException;

/** Each kind of zip is refused if a file in it does not have its checksum. */
class ChecksumTest {
  private static final ReadOptions WIDE =
      ReadOptions.defaults().withAxes("s").withSample("t").withAcross("s");

  /** A header in the zip's directory has its checksum and its name this far from its start. */
  private static final int CHECKSUM = 16;

  private static final int NAME = 46;

  @TempDir Path folder;

  private static byte[] zip(String member, byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      out.putNextEntry(new ZipEntry(member));
      out.write(content);
    }
    return bytes.toByteArray();
  }

  private void assertRefused(byte[] zip, String member, ReadOptions options) throws IOException {
    DataFile.open(Files.write(folder.resolve("whole"), zip), options).close();
    zip[new String(zip, StandardCharsets.ISO_8859_1).lastIndexOf(member) - NAME + CHECKSUM] ^= 1;
    Path damaged = Files.write(folder.resolve("damaged"), zip);
    assertThatThrownBy(() -> DataFile.open(damaged, options))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("the checksum of '" + member + "' is wrong");
  }

  @Test
  void aZippedTable() throws IOException {
    assertRefused(zip("t.csv", "t,a,b\n1,1.5,2\n2,3,4.5\n".getBytes(UTF_8)), "t.csv", WIDE);
  }

  @Test
  void anArchiveOfArrays() throws IOException {
    byte[] array = Fixtures.npy("<f8", false, "2, 3", Fixtures.counting(6));
    assertRefused(zip("x.npy", array), "x.npy", ReadOptions.defaults());
  }

  @Test
  void aWorkbook() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", "1.0")) {
      Worksheet sheet = book.newWorksheet("data");
      for (int column = 0; column < 3; column++) {
        sheet.value(0, column, "tab".substring(column, column + 1));
        sheet.value(1, column, column + 0.5);
      }
    }
    assertRefused(bytes.toByteArray(), "xl/worksheets/sheet1.xml", WIDE);
  }
}
