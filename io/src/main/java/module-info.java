/** Readers of tables and arrays, the result directory and the report. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings({"module", "requires-automatic"})
module org.productgraph.io {
  requires transitive org.productgraph.core;
  requires ch.randelshofer.fastdoubleparser;
  requires com.fasterxml.aalto;
  requires com.fasterxml.jackson.core;
  requires de.siegmar.fastcsv;
  requires io.jhdf;
  // jHDF needs these two, and has no descriptor to say so.
  requires com.ning.compress.lzf;
  requires org.apache.commons.lang3;

  exports org.productgraph.io;
  exports org.productgraph.io.inspect;
  exports org.productgraph.io.options;
  exports org.productgraph.io.internal to
      org.productgraph.app,
      org.productgraph.spark;
  exports org.productgraph.io.internal.chart to
      org.productgraph.app;
  exports org.productgraph.io.internal.report to
      org.productgraph.app;
  exports org.productgraph.io.internal.result to
      org.productgraph.app;
  exports org.productgraph.io.internal.table to
      org.productgraph.app,
      org.productgraph.spark;

  provides org.productgraph.format.ArrayReader with
      org.productgraph.io.internal.formats.hdf5.Hdf5Reader,
      org.productgraph.io.internal.formats.matlab.MatReader,
      org.productgraph.io.internal.formats.netcdf.NetcdfReader,
      org.productgraph.io.internal.formats.numpy.NpyReader,
      org.productgraph.io.internal.formats.numpy.NpzReader,
      org.productgraph.io.internal.formats.python.PythonArrayReader,
      org.productgraph.io.internal.formats.tenx.TenxFolderReader;
  provides org.productgraph.format.FactorWriter with
      org.productgraph.io.internal.result.EdgesWriter,
      org.productgraph.io.internal.result.GraphMlWriter,
      org.productgraph.io.internal.result.MatrixMarketWriter,
      org.productgraph.io.internal.result.NodesWriter;
  provides org.productgraph.format.TableReader with
      org.productgraph.io.internal.formats.csv.DelimitedReader,
      org.productgraph.io.internal.formats.json.JsonReader,
      org.productgraph.io.internal.formats.python.PythonTableReader,
      org.productgraph.io.internal.formats.xlsx.XlsxReader;
}
