package dev.domotion.internal.cli.diff;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The words of the command that are not flags: {@code [METHOD] A B [OUT]}. */
record Operands(Optional<String> method, Path before, Path after, @Nullable Path out) {
  /** Sorts two to four words. {@code output} is the value of {@code --output}. */
  static Operands parse(List<String> words, @Nullable Path output) {
    if (words.size() < 2) {
      throw new IllegalArgumentException("Missing required parameter: 'B'");
    }
    if (words.size() > 4) {
      throw new IllegalArgumentException(
          "There are too many files in " + words + ". To compare several, name two folders.");
    }
    boolean named = words.size() == 4 || (words.size() == 3 && startsWithMethod(words));
    if (named && Method.find(words.get(0)).isEmpty()) {
      throw new IllegalArgumentException(
          "Four words must be METHOD A B OUT, but '%s' is no method. Choose %s, or name fewer files."
              .formatted(words.get(0), Method.CHOICES));
    }
    List<Path> paths = words.stream().skip(named ? 1 : 0).map(Path::of).toList();
    if (paths.size() == 3 && output != null) {
      throw new IllegalArgumentException(
          "The output is named twice, as " + paths.get(2) + " and with --output. Leave one out.");
    }
    return new Operands(
        named ? Optional.of(words.get(0)) : Optional.empty(),
        paths.get(0),
        paths.get(1),
        paths.size() == 3 ? paths.get(2) : output);
  }

  boolean areFolders() {
    if (Files.isDirectory(before) == Files.isDirectory(after)) {
      return Files.isDirectory(before);
    }
    Path folder = Files.isDirectory(before) ? before : after;
    Path other = Files.isDirectory(before) ? after : before;
    throw new IllegalArgumentException(
        folder
            + " is a folder, and "
            + other
            + (Files.exists(other) ? " is not" : " does not exist")
            + ". Name two files or two folders.");
  }

  boolean areJson() {
    return isJson(before) && isJson(after);
  }

  /** A file or a folder with a method's name stays A, if it can be compared with the next word. */
  private static boolean startsWithMethod(List<String> words) {
    if (Method.find(words.get(0)).isEmpty()) {
      return false;
    }
    Path first = Path.of(words.get(0));
    return !Files.exists(first)
        || Files.isDirectory(first) != Files.isDirectory(Path.of(words.get(1)));
  }

  private static boolean isJson(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".json") && !Files.isDirectory(file);
  }
}
