package org.productgraph.parquet.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.arrow.flatbuf.Duration;
import org.apache.arrow.flatbuf.Field;
import org.apache.arrow.flatbuf.KeyValue;
import org.apache.arrow.flatbuf.Message;
import org.apache.arrow.flatbuf.Schema;
import org.apache.arrow.flatbuf.Timestamp;
import org.apache.arrow.flatbuf.Type;
import org.apache.parquet.format.FileMetaData;

/** The schema that pyarrow, Polars and Arrow's other writers put in the footer. */
final class ArrowSchema {
  /** The units in the order of Arrow's numbers for them. */
  private static final List<String> UNITS = List.of("s", "ms", "us", "ns");

  private static final Pattern FREQUENCY = Pattern.compile("\"freq\"\\s*:\\s*\"([^\"]*)\"");

  private final Map<String, String> types = new HashMap<>();
  private final Map<String, String> zones = new HashMap<>();

  private ArrowSchema() {}

  /** Returns what the schema says, if the file has one. */
  static Optional<WriterTypes> of(FileMetaData footer) {
    if (!footer.isSetKey_value_metadata()) {
      return Optional.empty();
    }
    return footer.getKey_value_metadata().stream()
        .filter(entry -> entry.getKey().equals("ARROW:schema") && entry.isSetValue())
        .findFirst()
        .map(entry -> new ArrowSchema().read(entry.getValue()));
  }

  private WriterTypes read(String base64) {
    try {
      ByteBuffer bytes =
          ByteBuffer.wrap(Base64.getDecoder().decode(base64)).order(ByteOrder.LITTLE_ENDIAN);
      // A message follows its length, before which all but the oldest writers put -1.
      bytes.position(bytes.getInt(0) == -1 ? 8 : 4);
      Schema schema = (Schema) Message.getRootAsMessage(bytes).header(new Schema());
      for (int k = 0; k < schema.fieldsLength(); k++) {
        add(schema.fields(k));
      }
      return new WriterTypes(types, zones);
    } catch (RuntimeException e) {
      throw Damage.of("Arrow's description of it cannot be parsed", e);
    }
  }

  private void add(Field field) {
    if (field.typeType() == Type.Timestamp) {
      zones.put(field.name(), ((Timestamp) field.type(new Timestamp())).timezone());
    }
    if (field.typeType() == Type.Duration) {
      String unit = UNITS.get(((Duration) field.type(new Duration())).unit());
      types.put(field.name(), "timedelta64[" + unit + "]");
    }
    String extension = metadata(field, "ARROW:extension:name");
    Matcher frequency = FREQUENCY.matcher(metadata(field, "ARROW:extension:metadata"));
    if (extension.equals("pandas.period") && frequency.find()) {
      types.put(field.name(), "period[" + frequency.group(1) + "]");
    } else if (!extension.isEmpty() && !extension.equals("arrow.bool8")) {
      types.put(field.name(), extension);
    }
  }

  private static String metadata(Field field, String key) {
    for (int k = 0; k < field.customMetadataLength(); k++) {
      KeyValue entry = field.customMetadata(k);
      if (key.equals(entry.key())) {
        return Objects.requireNonNullElse(entry.value(), "");
      }
    }
    return "";
  }
}
