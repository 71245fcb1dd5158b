package org.productgraph.io.internal.formats.hdf5;

import io.jhdf.api.Dataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.object.datatype.StringData;
import io.jhdf.object.message.FillValueMessage;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.productgraph.graph.CellOrder;
import org.productgraph.io.internal.formats.NumberType;
import org.productgraph.io.internal.formats.RawArray;
import org.productgraph.io.internal.formats.StoredText;
import org.productgraph.io.internal.formats.cf.Attributes;
import org.productgraph.io.internal.formats.cf.Field;

/**
 * A data set of an HDF5 file.
 *
 * @param shape its sizes, where an unlimited dimension of NetCDF has its full length
 * @param netcdf whether the file is NetCDF 4
 */
@SuppressWarnings("ArrayRecordComponent")
record Hdf5Field(
    Hdf5File file,
    Dataset data,
    String name,
    String localName,
    int[] shape,
    List<Field.Dimension> dimensions,
    Attributes attributes,
    boolean netcdf)
    implements Field {
  @Override
  public Optional<NumberType> numberType() {
    return Hdf5Types.number(data.getDataType());
  }

  @Override
  public String typeName() {
    return Hdf5Types.name(data.getDataType());
  }

  @Override
  public boolean isNames() {
    boolean characters =
        data.getDataType() instanceof StringData && data.getDataType().getSize() == 1;
    return Hdf5Types.isText(data.getDataType())
        && (shape.length == 1 || (shape.length == 2 && characters));
  }

  /** Any byte may be a reading, so bytes have a default only if the writer did fill them. */
  @Override
  public boolean hasDefaultFill() {
    return netcdf
        && (data.getDataType().getSize() > 1
            || ((DatasetBase) data)
                .getHeader().getMessagesOfType(FillValueMessage.class).stream()
                    .anyMatch(FillValueMessage::isFillValueDefined));
  }

  @Override
  public RawArray values() throws IOException {
    return file.numbers(data, shape, CellOrder.LAST_FASTEST);
  }

  @Override
  public List<String> names() {
    return shape.length == 1
        ? file.strings(data, shape)
        : StoredText.split(Hdf5File.bytes(data, shape), shape[0], shape[1]);
  }
}
