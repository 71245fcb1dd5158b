package org.productgraph.app.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.productgraph.app.options.CommonOptions;
import org.productgraph.app.options.InputOptions;

/**
 * What the parsed command line says about a run, from which its collaborators are built.
 *
 * @param command the command's name
 * @param options the options that every command has
 * @param out where the result goes
 * @param sources the files that are read, and so must survive the result
 * @param input what the signals are, if the command reads any
 */
public record Invocation(
    String command,
    CommonOptions options,
    Path out,
    List<Path> sources,
    Optional<InputOptions> input) {}
