package org.productgraph.io.internal.formats.matlab;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.productgraph.format.Variable;
import org.productgraph.run.Execution;

/** The variables of a MATLAB file of version 5 to 7, found from their headings. */
final class Mat5Contents {
  /** The classes of arrays, by their number in the format. */
  private static final List<String> CLASSES =
      List.of(
          "object",
          "cell array",
          "struct",
          "object",
          "text",
          "double",
          "double",
          "single",
          "int8",
          "uint8",
          "int16",
          "uint16",
          "int32",
          "uint32",
          "int64",
          "uint64",
          "function handle");

  private static final int STRUCT = 2;
  private static final int SPARSE = 5;
  private static final int UINT64 = 15;
  private static final int OPAQUE = 17;
  private static final int LOGICAL_FLAG = 0x200;
  private static final int COMPLEX_FLAG = 0x800;

  /** Limits far beyond what people save, which keep the stack and the list small. */
  private static final int DEEPEST = 32;

  private static final int MOST_FIELDS = 100_000;

  /** A longer name is cut here, far beyond the 63 characters that MATLAB has long allowed. */
  private static final int LONGEST_NAME = 1024;

  private final boolean withFields;
  private final Map<String, Variable> variables = new LinkedHashMap<>();
  private final Map<String, Mat5Array> arrays = new HashMap<>();
  private long variableStart;

  Mat5Contents(boolean withFields) {
    this.withFields = withFields;
  }

  List<Variable> variables() {
    return List.copyOf(variables.values());
  }

  boolean hasArray(String name) {
    return arrays.containsKey(name);
  }

  Mat5Array array(String name) {
    return Objects.requireNonNull(arrays.get(name));
  }

  /** Adds the variable that begins at this byte of the file. A later one replaces its namesake. */
  void add(long start, Mat5Stream in) throws IOException {
    variableStart = start;
    addMatrix(in, in.tag(), "", 0);
  }

  /** Adds a variable or, if {@code field} is its full name, a field. */
  private void addMatrix(Mat5Stream in, Mat5Stream.Tag tag, String field, int depth)
      throws IOException {
    if (tag.type() != Mat5Stream.MATRIX) {
      throw new IOException("an element is not an array");
    }
    if (tag.bytes() == 0) {
      return;
    }
    int flags = in.element().getInt();
    int kind = flags & 0xFF;
    // Tables, strings, datetimes and the other objects of classdef have no sizes here.
    int[] shape = kind == OPAQUE ? new int[0] : sizes(in.element());
    byte[] ownName = in.element().array();
    String name = depth > 0 ? field : name(ownName, 0, ownName.length);
    if (name.isEmpty()) {
      // MATLAB keeps the insides of all objects in a last variable without a name.
      return;
    }
    arrays.remove(name);
    if (kind >= SPARSE && kind <= UINT64) {
      addNumbers(in, name, flags, shape, tag.end());
    } else if (kind == STRUCT && Arrays.stream(shape).allMatch(size -> size == 1)) {
      addStruct(in, name, depth);
    } else if (kind == STRUCT) {
      put(Variable.skipped(name, "struct array", shape));
    } else {
      put(Variable.skipped(name, kind < CLASSES.size() ? CLASSES.get(kind) : "object", shape));
    }
  }

  private void put(Variable variable) {
    variables.put(variable.name(), variable);
  }

  private static int[] sizes(ByteBuffer data) throws IOException {
    int[] sizes = new int[data.remaining() / Integer.BYTES];
    data.asIntBuffer().get(sizes);
    if (sizes.length == 0 || Arrays.stream(sizes).anyMatch(size -> size < 0)) {
      throw new IOException("an array has no valid sizes");
    }
    return sizes;
  }

  /** Returns a name that may be padded with zeros, in a form that fits a message of one line. */
  private static String name(byte[] bytes, int start, int room) {
    int length = 0;
    while (length < Math.min(room, LONGEST_NAME) && bytes[start + length] != 0) {
      length++;
    }
    return new String(bytes, start, length, StandardCharsets.UTF_8).replaceAll("\\p{Cntrl}", "?");
  }

  private void addNumbers(Mat5Stream in, String name, int flags, int[] shape, long end)
      throws IOException {
    long data = in.position();
    boolean logical = (flags & LOGICAL_FLAG) != 0;
    boolean sparse = (flags & 0xFF) == SPARSE;
    if (logical && !sparse) {
      // Octave gives a sparse logical matrix the class of a dense one. Only its indices show it.
      Mat5Stream.Tag first = in.tag();
      sparse = first.type() == Mat5Stream.INT32 && first.end() < end;
    }
    String type = (sparse ? "sparse " : "") + (logical ? "logical" : CLASSES.get(flags & 0xFF));
    if ((flags & COMPLEX_FLAG) != 0) {
      put(Variable.skipped(name, "complex " + type, shape));
      return;
    }
    put(Variable.of(name, type, shape));
    arrays.put(name, new Mat5Array(variableStart, data, end, shape, sparse, logical));
  }

  /** A struct whose fields cannot be listed does not keep the other variables from being read. */
  private void addStruct(Mat5Stream in, String name, int depth) throws IOException {
    int before = variables.size();
    if (withFields && depth < DEEPEST) {
      try {
        addFields(in, name, depth);
      } catch (IOException | BufferUnderflowException e) {
        Execution.checkInterrupted();
        put(Variable.skipped(name, "damaged struct"));
      }
    }
    if (variables.size() == before) {
      put(Variable.skipped(name, "struct"));
    }
  }

  private void addFields(Mat5Stream in, String struct, int depth) throws IOException {
    int room = in.element().getInt();
    byte[] names = in.element().array();
    int count = room > 0 ? names.length / room : 0;
    for (int k = 0; k < count; k++) {
      if (variables.size() >= MOST_FIELDS) {
        put(Variable.skipped(struct, "struct with more fields than can be listed"));
        return;
      }
      Mat5Stream.Tag tag = in.tag();
      addMatrix(in, tag, struct + "." + name(names, k * room, room), depth + 1);
      if (k + 1 < count) {
        in.skipTo(tag.end());
      }
    }
  }
}
