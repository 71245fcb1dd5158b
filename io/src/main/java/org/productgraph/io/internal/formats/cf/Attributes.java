package org.productgraph.io.internal.formats.cf;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.productgraph.io.internal.Labels;
import org.productgraph.io.internal.formats.NumberType;

/** The attributes of a variable or a group, each of which holds text or numbers. */
public final class Attributes {
  private final Map<String, String> texts = new HashMap<>();
  private final Map<String, double[]> numbers = new HashMap<>();
  private final Map<String, NumberType> types = new HashMap<>();

  public void put(String name, String text) {
    texts.put(name, text.strip());
  }

  /** Adds the numbers that fill a buffer. */
  public void put(String name, NumberType type, ByteBuffer bytes) {
    double[] values = new double[bytes.limit() / type.bytes()];
    type.get(bytes.order(type.order()), values, 0, values.length);
    numbers.put(name, values);
    types.put(name, type);
  }

  public boolean has(String name) {
    return texts.containsKey(name) || numbers.containsKey(name);
  }

  /** Returns an attribute's text, which is empty if there is none. */
  public String text(String name) {
    return texts.getOrDefault(name, "");
  }

  /** Returns those of some attributes that hold text, in the order given. */
  Map<String, String> texts(String... names) {
    Map<String, String> found = new LinkedHashMap<>();
    Stream.of(names).filter(texts::containsKey).forEach(name -> found.put(name, text(name)));
    return found;
  }

  /** Returns an attribute's numbers, or none. Some programs write a number as text. */
  public double[] numbers(String name) {
    double[] values = numbers.get(name);
    return values != null ? values.clone() : Labels.parse(text(name)).stream().toArray();
  }

  Optional<NumberType> type(String name) {
    return Optional.ofNullable(types.get(name));
  }
}
