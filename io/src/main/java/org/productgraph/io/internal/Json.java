package org.productgraph.io.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.productgraph.internal.Require;
import org.productgraph.run.InvalidInputException;

/**
 * JSON to and from maps, lists, strings, numbers and booleans, without the start-up cost of
 * binding.
 */
public final class Json {
  private static final JsonFactory FACTORY =
      JsonFactory.builder().enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER).build();

  private Json() {}

  /** Returns a value as JSON. A number that is not finite becomes null. */
  public static String write(Object value, boolean indented) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = FACTORY.createGenerator(text)) {
      if (indented) {
        Separators separators =
            Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER);
        out.setPrettyPrinter(
            new DefaultPrettyPrinter(separators)
                .withObjectIndenter(new DefaultIndenter("  ", "\n")));
      }
      write(value, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(@Nullable Object value, JsonGenerator out) throws IOException {
    if (value instanceof Map<?, ?> map) {
      out.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        out.writeFieldName(String.valueOf(entry.getKey()));
        write(entry.getValue(), out);
      }
      out.writeEndObject();
    } else if (value instanceof Collection<?> items) {
      out.writeStartArray();
      for (Object item : items) {
        write(item, out);
      }
      out.writeEndArray();
    } else if (value instanceof int[] numbers) {
      out.writeArray(numbers, 0, numbers.length);
    } else if (value instanceof double[] numbers) {
      out.writeStartArray();
      for (double number : numbers) {
        write(number, out);
      }
      out.writeEndArray();
    } else if (value instanceof Double number && !Double.isFinite(number)) {
      out.writeNull();
    } else {
      writeSimple(value, out);
    }
  }

  private static void writeSimple(@Nullable Object value, JsonGenerator out) throws IOException {
    try {
      out.writeObject(value);
    } catch (IllegalStateException e) {
      // This is how a generator without data binding refuses a type that it does not know.
      throw new InvalidInputException(
          "The value "
              + value
              + " cannot be written as JSON. Give a string, number, boolean, or a list or map of"
              + " these.",
          e);
    }
  }

  /** Reads an object. Fields that are null are left out, and nulls in arrays become NaN. */
  public static Fields read(Path file) throws IOException {
    try (InputStream bytes = Files.newInputStream(file);
        JsonParser in = FACTORY.createParser(bytes)) {
      Require.that(in.nextToken() == JsonToken.START_OBJECT, "This is not a JSON object.");
      return (Fields) value(in);
    } catch (JsonProcessingException e) {
      throw new IOException("This is not valid JSON: " + e.getOriginalMessage(), e);
    }
  }

  private static Object value(JsonParser in) throws IOException {
    JsonToken token = in.currentToken();
    if (token == JsonToken.START_OBJECT) {
      Map<String, Object> fields = new LinkedHashMap<>();
      for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
        if (in.nextToken() != JsonToken.VALUE_NULL) {
          fields.put(name, value(in));
        }
      }
      return new Fields(fields);
    }
    if (token == JsonToken.START_ARRAY) {
      List<Object> items = new ArrayList<>();
      while (in.nextToken() != JsonToken.END_ARRAY) {
        items.add(value(in));
      }
      return items;
    }
    return token == JsonToken.VALUE_NULL
        ? (Object) Double.NaN
        : token.isNumeric() ? in.getNumberValue() : in.getText();
  }

  /** A JSON object whose accessors name a field that is missing or of the wrong kind. */
  public record Fields(Map<String, Object> values) {
    public <T> T get(String name, Class<T> type) {
      return cast(name, values.get(name), type);
    }

    /** Returns a number; NaN if it is null or absent. */
    public double number(String name) {
      return values.containsKey(name) ? get(name, Number.class).doubleValue() : Double.NaN;
    }

    /** Returns a text, unless it is null or absent. */
    public Optional<String> text(String name) {
      return values.containsKey(name) ? Optional.of(get(name, String.class)) : Optional.empty();
    }

    /** Returns an array's items; none if it is absent. */
    public <T> List<T> list(String name, Class<T> type) {
      List<?> items = values.containsKey(name) ? get(name, List.class) : List.of();
      return items.stream().map(item -> cast(name, item, type)).toList();
    }

    /** Returns an object; an empty one if it is absent. */
    public Fields fields(String name) {
      return values.containsKey(name) ? get(name, Fields.class) : new Fields(Map.of());
    }

    private static <T> T cast(String name, @Nullable Object value, Class<T> type) {
      if (value == null || !type.isInstance(value)) {
        throw new InvalidInputException("The field '" + name + "' is missing or damaged.");
      }
      return type.cast(value);
    }
  }
}
