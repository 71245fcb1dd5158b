package org.productgraph.io.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.productgraph.io.internal.Json;

/** Inlines the data, the style, D3 and the scripts into the template. */
final class Page {
  private static final String D3 = "META-INF/resources/webjars/d3/7.9.0/dist/d3.min.js";
  private static final List<String> SCRIPTS =
      List.of(
          "parts.js",
          "layout.js",
          "shelf.js",
          "drawing.js",
          "heatmap.js",
          "stability.js",
          "series.js",
          "page.js");

  private Page() {}

  static String of(Map<String, Object> data) {
    // With no "<" in it, no label can end the script element.
    Map<String, String> parts =
        Map.of(
            "style", resource("report.css"),
            "data", Json.write(data, false).replace("<", "\\u003c"),
            "d3", text(Page.class.getClassLoader().getResourceAsStream(D3), D3),
            "scripts",
                SCRIPTS.stream()
                    .map(Page::resource)
                    .collect(Collectors.joining("\n", "\"use strict\";\n", "")));
    StringBuilder page = new StringBuilder();
    String[] pieces = resource("report.html").split("\\{\\{|}}", -1);
    for (int k = 0; k < pieces.length; k++) {
      page.append(k % 2 == 0 ? pieces[k] : parts.get(pieces[k]));
    }
    return page.toString();
  }

  private static String resource(String name) {
    return text(Page.class.getResourceAsStream(name), name);
  }

  private static String text(@Nullable InputStream resource, String name) {
    try (InputStream in = Objects.requireNonNull(resource, name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
