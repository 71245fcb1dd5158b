package org.productgraph.plugin;

import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.run.InvalidInputException;

/**
 * Finds providers by extension point and name. Each extension point is loaded on first use. A
 * registry is safe to share between threads.
 *
 * @since 0.1.0
 */
public final class Registry {
  private static final Pattern NAME = Pattern.compile("[\\w.-]+");

  private final ClassLoader loader;
  private final List<Provider> added;
  private final Map<Class<?>, List<Provider>> loaded = new ConcurrentHashMap<>();

  private Registry(ClassLoader loader, List<Provider> added) {
    this.loader = loader;
    this.added = added;
  }

  /** Returns a registry of the providers that this library's own class loader sees. */
  public static Registry defaults() {
    return of(Registry.class.getClassLoader());
  }

  /** Returns a registry of the providers that a class loader sees. */
  public static Registry of(ClassLoader loader) {
    return new Registry(loader, List.of());
  }

  /** Returns a registry that also has this provider, which then needs no service file. */
  public Registry with(Provider provider) {
    return new Registry(loader, Stream.concat(added.stream(), Stream.of(provider)).toList());
  }

  /**
   * Returns the providers of an extension point, by name.
   *
   * @throws InvalidInputException if one fails to load or has a name that is not allowed, or two
   *     have the same name
   */
  public <P extends Provider> List<P> all(Class<P> type) {
    List<Provider> providers = loaded.get(type);
    if (providers == null) {
      providers = load(type);
      loaded.put(type, providers);
    }
    return providers.stream().map(type::cast).toList();
  }

  /**
   * Returns the provider that {@code name} or {@code name:key=value,...} asks for.
   *
   * @throws InvalidInputException if the name is unknown, in which case the message lists the
   *     choices; or as {@link #all} and {@link Arguments#parse} do
   */
  public <P extends Provider> Choice<P> choose(Class<P> type, String request) {
    String[] parts = request.split(":", 2);
    List<P> providers = all(type);
    for (P provider : providers) {
      if (provider.name().equals(parts[0].strip())) {
        return new Choice<>(provider, Arguments.parse(provider, parts.length == 2 ? parts[1] : ""));
      }
    }
    List<String> names = providers.stream().map(Provider::name).toList();
    throw new InvalidInputException(
        Text.format("There is no %s named '%s'. ", kind(type), parts[0])
            + (names.isEmpty()
                ? "None was found at all: is its jar, such as pgl-solvers, on the class path?"
                : "Choose from " + Text.quoted(names, names.size()) + "."));
  }

  private <P extends Provider> List<Provider> load(Class<P> type) {
    List<Provider> found = new ArrayList<>(added.stream().filter(type::isInstance).toList());
    try {
      // The descriptor of this module cannot name the extension points of others.
      Registry.class.getModule().addUses(type);
      ServiceLoader.load(type, loader).forEach(found::add);
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new InvalidInputException(
          Text.format(
              "A %s plugin fails to load: %s%s. Rebuild or remove its jar.",
              kind(type), e.getMessage(), e.getCause() == null ? "" : " (" + e.getCause() + ")"),
          e);
    }
    Map<String, Provider> byName = new TreeMap<>();
    for (Provider provider : found) {
      Provider twin = byName.put(checkedName(provider), provider);
      if (twin != null) {
        throw new InvalidInputException(
            Text.format(
                "Two %s plugins are named '%s': %s and %s. Rename or remove one.",
                kind(type), provider.name(), origin(twin), origin(provider)));
      }
    }
    return List.copyOf(byName.values());
  }

  private static String checkedName(Provider provider) {
    String name;
    try {
      name = Objects.requireNonNull(provider.name(), "its name is null");
      Objects.requireNonNull(provider.description(), "its description is null");
      Objects.requireNonNull(provider.parameters(), "its parameters are null");
    } catch (Exception | LinkageError e) {
      throw new InvalidInputException("The plugin " + origin(provider) + " fails to load: " + e, e);
    }
    Require.that(
        NAME.matcher(name).matches(),
        "The plugin %s is named '%s'; a name has letters, digits, '-', '_' and '.' only.",
        provider.getClass().getName(),
        name);
    return name;
  }

  private static String origin(Provider provider) {
    CodeSource source = provider.getClass().getProtectionDomain().getCodeSource();
    return provider.getClass().getName()
        + (source == null ? "" : " (" + source.getLocation() + ")");
  }

  /** Turns the type's name into words: "TableReader" into "table reader". */
  private static String kind(Class<?> type) {
    return type.getSimpleName().replaceAll("(?<=.)(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
  }
}
