package org.productgraph.io.internal.formats.csv;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.productgraph.internal.Require;

/** Formats that no reader takes, known by their first bytes, each with what to do instead. */
final class OtherFormats {
  private static final String UNPACK = "Unpack it first; only gzip and zip are unpacked for you.";
  private static final String TABLE = "Save the table as CSV or Parquet.";
  private static final String GRID = "Convert it to NetCDF or .npy.";

  /** The signature is a pattern over the bytes, one character each. */
  private record Format(String signature, String name, String remedy) {}

  private static final List<Format> BINARY =
      List.of(
          new Format(
              "\\xd0\\xcf\\x11\\xe0",
              "an old .xls or a password-protected workbook",
              "Save it as .xlsx or CSV."),
          new Format("BZh[1-9]1AY", "compressed with bzip2", UNPACK),
          new Format("\\xfd7zXZ", "compressed with xz", UNPACK),
          new Format("\\x28\\xb5\\x2f\\xfd", "compressed with Zstandard", UNPACK),
          new Format("\\x04\\x22\\x4d\\x18", "compressed with LZ4", UNPACK),
          new Format("7z\\xbc\\xaf", "a 7-Zip archive", UNPACK),
          new Format("Rar!\\x1a", "a RAR archive", UNPACK),
          new Format(
              "PK\\x03\\x04",
              "an archive inside an archive, or a zip of another program",
              "Unpack it first."),
          new Format(".{257}ustar", "a tar archive", UNPACK),
          new Format(
              "PAR1\\x15", "Parquet", "Put the module pgl-parquet on the class path to read it."),
          new Format(
              "ARROW1\\x00|FEA1\\x00|\\xff{4}.{2}\\x00{2}", "an Arrow or Feather file", TABLE),
          new Format("ORC[\\x00-\\x08\\x11]|ORC\\n[\\x00-\\x1f]", "an ORC file", TABLE),
          new Format("Obj\\x01", "an Avro file", TABLE),
          new Format("SQLite format 3|.{8}DUCK.\\x00", "a database", TABLE),
          new Format(
              "\\x80[\\x02-\\x05]",
              "a Python pickle, which is not safe to load",
              "Save a table as CSV or Parquet, and an array with numpy.save."),
          new Format(
              "X\\n\\x00\\x00\\x00|RD[XAB][23]\\n",
              "a file of R, .rds or .RData",
              "Save the table with write.csv."),
          new Format(
              "<stata_dta>|[\\x71-\\x73][\\x01\\x02]\\x01\\x00",
              "a Stata file",
              "Save the table with 'export delimited'."),
          new Format("\\$FL[23]@", "an SPSS file", TABLE),
          new Format("\\x00{12}\\xc2\\xea\\x81\\x60|HEADER RECORD\\*{7}", "a SAS file", TABLE),
          new Format("GRIB.{3}[\\x01\\x02]", "a GRIB file", GRID),
          new Format("\\x0e\\x03\\x13\\x01", "an HDF4 file", "Convert it to HDF5 or NetCDF."),
          new Format("SIMPLE  = ", "a FITS file", GRID),
          new Format("II[*+]\\x00|MM\\x00[*+]", "a TIFF image", GRID),
          new Format("\\x89PNG|\\xff\\xd8\\xff", "a picture", "Save its pixels as .npy."),
          new Format(
              "%PDF-",
              "a PDF document", "Copy its table to a workbook, and save that as .xlsx or CSV."));

  private static final List<Format> TEXT =
      List.of(
          new Format(
              "version https://git-lfs",
              "a Git LFS pointer, not the data",
              "Fetch the data with 'git lfs pull'."),
          new Format(
              "%%MatrixMarket",
              "a Matrix Market file, which is read only as a graph",
              "To learn from it, give its folder if it is from 10x Genomics, or save it with"
                  + " scipy.sparse.save_npz."),
          new Format(
              "(?i)\\s*<(!doctype html|html)",
              "a web page",
              "If it was meant to be a download, fetch the raw file; else save its table as CSV."),
          new Format("\\s*<\\?xml", "an XML document", "Save its table as .xlsx or CSV."));

  private OtherFormats() {}

  /** Throws if the start of a file shows one of these formats. */
  static void refuse(byte[] head) {
    String bytes = new String(head, 0, Math.min(head.length, 512), StandardCharsets.ISO_8859_1);
    // An ordinary table need not wait for the patterns to be compiled.
    boolean suspect =
        bytes.chars().anyMatch(c -> c < '\t' || (c > '\r' && c < ' '))
            || Stream.of("%", "<", "version ", "SIMPLE", "HEADER", "BZh")
                .anyMatch(bytes.stripLeading()::startsWith);
    if (!suspect) {
      return;
    }
    for (Format format : Stream.concat(BINARY.stream(), TEXT.stream()).toList()) {
      Require.that(
          !Pattern.compile(format.signature(), Pattern.DOTALL).matcher(bytes).lookingAt(),
          "This is %s. %s",
          format.name(),
          format.remedy());
    }
  }
}
