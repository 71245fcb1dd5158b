package org.productgraph.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.productgraph.signal.GivenMatrix.Kind.CORRELATION;
import static org.productgraph.signal.GivenMatrix.Kind.DISTANCE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.productgraph.graph.PairValues;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.run.InvalidInputException;

/** In these tables, a slash ends a line. */
class MatrixFileTest {
  private static final ReadOptions PLAIN = ReadOptions.defaults();

  @TempDir Path folder;

  private MatrixFile read(String table, ReadOptions options) throws IOException {
    Path file = Files.writeString(folder.resolve("m.csv"), table.replace('/', '\n') + "\n");
    return MatrixFile.read(file, options);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ",a,b,c/a,1,.5,.25/b,.5,1,-.5/c,.25,-.5,1 | a b c",
        "\"a\" \"b\" \"c\"/\"a\" 1 .5 .25/\"b\" .5 1 -.5/\"c\" .25 -.5 1 | a b c",
        "a,b,c/1,.5,.25/.5,1,-.5/.25,-.5,1 | a b c",
        "a,1,.5,.25/b,.5,1,-.5/c,.25,-.5,1 | a b c",
        "1 .5 .25/.5 1 -.5/.25 -.5 1 | 0 1 2",
        "# a b c/1 .5 .25/.5 1 -.5/.25 -.5 1 | a b c",
        "# a,b,c/1,.5,.25/.5,1,-.5/.25,-.5,1 | a b c",
        ",0,1,2/0,1,.5,.25/1,.5,1,-.5/2,.25,-.5,1 | 0 1 2",
        "year,2001,2002,2003/2003,.25,-.5,1/2001,1,.5,.25/2002,.5,1,-.5 | 2001 2002 2003",
        "7 8 9/7 1 .5 .25/8 .5 1 -.5/9 .25 -.5 1 | 7 8 9",
        "7,8,9/1,.5,.25/.5,1,-.5/.25,-.5,1 | 7 8 9",
        "7,1,.5,.25/8,.5,1,-.5/9,.25,-.5,1 | 7 8 9",
        ",a,b,c/0,1,.5,.25/1,.5,1,-.5/2,.25,-.5,1 | a b c",
        ",V1,V2,V3/a,1,.5,.25/b,.5,1,-.5/c,.25,-.5,1 | a b c",
        "a,b,c,index/1,.5,.25,a/.5,1,-.5,b/.25,-.5,1,c | a b c",
        "1/.5,1/.25,-.5,1 | 0 1 2",
        ",a,b,c/a,,.5,.25/b,,,-.5/c,,, | a b c",
        "Table 1;;;/;a;b;c/a;1;0,5;0,25/b;0,5;1;-0,5/c;0,25;-0,5;1 | a b c",
        ",,a,b,c/,a,1,.5,.25/,b,.5,1,-.5/,c,.25,-.5,1 | a b c",
        "a,b,c,d/1,.5,.25,/.5,1,-.5,/.25,-.5,1,/,,, | a b c d",
        "a,1,.5,.25,/b,.5,1,-.5,/c,.25,-.5,1,/d,,,, | a b c d"
      })
  void everyLayoutGivesTheSameMatrix(String table, String labels) throws IOException {
    MatrixFile file = read(table, PLAIN);
    assertThat(String.join(" ", file.axis().labels())).isEqualTo(labels);
    assertThat(file.likelyKind()).contains(CORRELATION);
    assertThat(file.notes()).isEmpty();
    PairValues distances = file.as(CORRELATION).statistics().distances(0);
    assertThat(new double[] {distances.get(0, 1), distances.get(0, 2), distances.get(1, 2)})
        .containsExactly(new double[] {1, 1.5, 3}, within(1e-14));
  }

  @Test
  void anEmptyRowKeepsItsPlace() throws IOException {
    PairValues distances =
        read("a,b,c/1,,.5/,,/.5,,1", PLAIN).as(CORRELATION).statistics().distances(0);
    assertThat(distances.get(0, 1)).isInfinite();
    assertThat(distances.get(0, 2)).isEqualTo(1);
  }

  @Test
  void anEmptyDiagonalCanLookLikeACorner() throws IOException {
    String table = ",3,4/3,,5/4,5,";
    assertThat(read(table, PLAIN).notes()).singleElement().asString().contains("withNoHeader");
    MatrixFile bare = read(table, PLAIN.withNoHeader().withAxes("town"));
    assertThat(bare.axis()).hasToString("town (3 nodes)");
    assertThat(bare.as(DISTANCE).statistics().distances(0).get(0, 2)).isEqualTo(16);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      value = {
        "a,b/1,2/3,4/5,6 | not square: it has 3 rows and 2 columns",
        ".5,1,-.5/.25,-.5,1 | not square: it has 2 rows and 3 columns",
        ",a,b/a,1,.5/x,.5,1 | no column for 'x' and no row for 'b'",
        ",a,a/a,1,.5/a,.5,1 | Two rows are labelled 'a'",
        "a,b/oops,.5/.5,1 | 'oops' (line 2, column 'a') is not a number",
        "a,b | has 1 row",
        ",a,b/a,1,2/b,2,1 | m.csv: This is not a correlation matrix"
      })
  void whatIsNoMatrixIsRefused(String table, String message) {
    assertThatThrownBy(() -> read(table, PLAIN).as(CORRELATION))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }
}
