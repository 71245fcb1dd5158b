package org.productgraph.io.internal.result;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.io.internal.Layout;

/**
 * Replaces the result in a directory, whole or not at all.
 *
 * <p>New files are written and synced in a hidden staging directory. Renaming that to {@value
 * #COMMITTED} is the commit. Then the old summary goes, the old files go, the new ones move in, and
 * the new summary comes last; whoever next opens the directory finishes this if it was cut off. So
 * a summary never stands beside files that are not its own.
 */
public final class Transaction implements Closeable {
  static final String COMMITTED = ".pgl-committed";
  private static final String STAGING = ".pgl-staging-";
  private static final String LOCK = ".lock";
  private static final String OLD_SUMMARY = ".old-summary";

  private final Path directory;
  private final boolean created;
  private final Path staging;
  private final FileChannel lock;
  private final List<String> files = Collections.synchronizedList(new ArrayList<>());

  public Transaction(Path directory) throws IOException {
    this.directory = directory;
    created = !Files.exists(directory);
    Files.createDirectories(directory);
    removeAbandoned(directory);
    staging =
        Files.createDirectory(
            directory.resolve(STAGING + ProcessHandle.current().pid() + "-" + System.nanoTime()));
    lock =
        FileChannel.open(
            staging.resolve(LOCK), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    isHeld(lock);
  }

  /** Takes the lock if it is free, and returns whether another run holds it. */
  private static boolean isHeld(FileChannel channel) {
    try {
      return channel.tryLock() == null;
    } catch (OverlappingFileLockException | IOException e) {
      // On a file system without locks nothing is known to be abandoned.
      return true;
    }
  }

  /** Deletes the staging directories of runs that were killed. */
  private static void removeAbandoned(Path directory) throws IOException {
    for (Path entry : list(directory)) {
      if (entry.getFileName().toString().startsWith(STAGING)
          && Files.isRegularFile(entry.resolve(LOCK))) {
        boolean held;
        try (FileChannel channel =
            FileChannel.open(entry.resolve(LOCK), StandardOpenOption.WRITE)) {
          held = isHeld(channel);
        }
        if (!held) {
          delete(entry);
        }
      }
    }
  }

  /** Returns the files of the result that is in a directory now, its summary included. */
  public static List<String> currentFiles(Path directory) throws IOException {
    recover(directory);
    Path summary = directory.resolve(Summary.FILE);
    return Files.exists(summary)
        ? Stream.concat(
                Summary.read(summary).list("files", String.class).stream(), Stream.of(Summary.FILE))
            .toList()
        : List.of();
  }

  /** Writes a file of the new result. Several threads may write at once. */
  public void write(String name, Layout.Content content) throws IOException {
    Require.that(
        FileNames.isPlain(name), "%s cannot be the name of a result's file.", Text.quoted(name));
    Require.that(
        lock.isOpen(), "The result was committed or closed, so nothing more can be written to it.");
    Require.that(!files.contains(name), "The result already has a file %s.", Text.quoted(name));
    try (FileChannel channel =
        FileChannel.open(
            staging.resolve(name), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
      content.writeTo(out);
      out.flush();
      channel.force(false);
    }
    files.add(name);
  }

  /** Returns the names written so far, sorted. */
  public List<String> files() {
    return files.stream().sorted().toList();
  }

  /** Makes the files written, which must include the summary, the directory's result. */
  public void commit() throws IOException {
    List<String> old = currentFiles(directory);
    for (String name : files) {
      Path target = directory.resolve(name);
      boolean replaceable =
          old.contains(name) && !Files.isDirectory(target, LinkOption.NOFOLLOW_LINKS);
      Require.that(
          replaceable || !Files.exists(target, LinkOption.NOFOLLOW_LINKS),
          "%s exists and is not part of an earlier result, so it was left alone and nothing was"
              + " written. Move it, or choose another `directory`.",
          target);
    }
    lock.close();
    Files.move(staging, directory.resolve(COMMITTED), StandardCopyOption.ATOMIC_MOVE);
    recover(directory);
  }

  /** Finishes a commit. Every step can be repeated. */
  public static void recover(Path directory) throws IOException {
    Path committed = directory.resolve(COMMITTED);
    if (!Files.isDirectory(committed, LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    Path summary = committed.resolve(Summary.FILE);
    if (Files.exists(summary)) {
      Path old = committed.resolve(OLD_SUMMARY);
      if (Files.exists(directory.resolve(Summary.FILE))) {
        Files.move(directory.resolve(Summary.FILE), old, StandardCopyOption.ATOMIC_MOVE);
      }
      List<String> fresh = Summary.read(summary).list("files", String.class);
      for (String name :
          Files.exists(old) ? Summary.read(old).list("files", String.class) : List.<String>of()) {
        if (!fresh.contains(name)
            && !Files.isDirectory(directory.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
          Files.deleteIfExists(directory.resolve(name));
        }
      }
      for (String name : fresh) {
        if (Files.exists(committed.resolve(name))) {
          Files.move(
              committed.resolve(name), directory.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        }
      }
      Files.move(summary, directory.resolve(Summary.FILE), StandardCopyOption.ATOMIC_MOVE);
    }
    delete(committed);
  }

  private static List<Path> list(Path directory) throws IOException {
    try (Stream<Path> entries = Files.list(directory)) {
      return entries.toList();
    }
  }

  private static void delete(Path directory) throws IOException {
    for (Path file : list(directory)) {
      Files.delete(file);
    }
    Files.delete(directory);
  }

  /** Discards whatever was not committed. */
  @Override
  public void close() throws IOException {
    lock.close();
    if (Files.exists(staging)) {
      delete(staging);
      if (created && list(directory).isEmpty()) {
        Files.delete(directory);
      }
    }
  }
}
