package dev.domotion.junit;

import dev.domotion.error.DomotionException;
import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.support.io.NaturalOrder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.junit.jupiter.api.DynamicTest;

/**
 * Turns a folder of HTML files into tests. A {@code @TestFactory} in a {@link DomotionTest} class
 * takes it as a parameter. Immutable.
 *
 * <pre>{@code
 * @TestFactory
 * Stream<DynamicTest> components(Fixtures fixtures) {
 *   return fixtures.withOverride("login", login -> login.withTarget("#login-form")).in("fixtures");
 * }
 * }</pre>
 *
 * <p>Each file is opened in a fresh context. Its target is captured as the snapshot {@code <file>},
 * and each element with {@code data-snap="name"} as {@code <file>.name}. Each snapshot must match
 * its baseline, and its vector drawing must match Chromium's screenshot.
 */
public final class Fixtures {
  private final Fixture defaults;
  private final List<Special> overrides;

  private record Special(String name, UnaryOperator<Fixture> change) {}

  private Fixtures(Fixture defaults, List<Special> overrides) {
    this.defaults = defaults;
    this.overrides = overrides;
  }

  static Fixtures create() {
    return new Fixtures(Fixture.DEFAULTS, List.of());
  }

  /**
   * Changes how all fixtures are tested.
   *
   * @param change applied before any override
   * @return a copy with those defaults
   */
  public Fixtures withDefaults(UnaryOperator<Fixture> change) {
    return new Fixtures(change.apply(defaults), overrides);
  }

  /**
   * Changes how one fixture is tested.
   *
   * @param name its file name without the extension; one that no file has is an error
   * @param change applied to the defaults
   * @return a copy with that override
   */
  public Fixtures withOverride(String name, UnaryOperator<Fixture> change) {
    Special added = new Special(composed(name), change);
    return new Fixtures(defaults, Stream.concat(overrides.stream(), Stream.of(added)).toList());
  }

  /**
   * Makes the tests.
   *
   * @param folder relative to the working folder, which under Maven and Gradle is the project's
   * @return a test for each HTML file directly in the folder, in order of name
   */
  public Stream<DynamicTest> in(String folder) {
    return in(Path.of(folder));
  }

  /**
   * Makes the tests.
   *
   * @param folder where the files are
   * @return a test for each HTML file directly in the folder, in order of name
   */
  public Stream<DynamicTest> in(Path folder) {
    List<Path> files = htmlFiles(folder.toAbsolutePath());
    List<String> names = files.stream().map(Fixtures::nameOf).toList();
    for (Special override : overrides) {
      if (!names.contains(override.name())) {
        throw new DomotionException(
            "The override \"%s\" names no fixture in %s. Give a file's name without its extension, such as \"%s\"."
                .formatted(override.name(), folder, names.get(0)));
      }
    }
    return files.stream().map(this::testOf);
  }

  private DynamicTest testOf(Path file) {
    String name = nameOf(file);
    Fixture fixture = defaults;
    for (Special override : overrides) {
      if (override.name().equals(name)) {
        fixture = override.change().apply(fixture);
      }
    }
    return DynamicTest.dynamicTest(name, new FixtureRun(name, file, fixture));
  }

  private static List<Path> htmlFiles(Path folder) {
    List<Path> files;
    try (Stream<Path> all = Files.list(folder)) {
      // Names with a leading dot are an editor's or macOS's companions of a file.
      files =
          all.filter(file -> String.valueOf(file.getFileName()).matches("(?is)[^.].*\\.html?"))
              .filter(Files::isRegularFile)
              .sorted(Comparator.comparing(Fixtures::nameOf, NaturalOrder::compare))
              .toList();
    } catch (IOException e) {
      throw Disk.failure("list the fixtures in", folder, e);
    }
    if (files.isEmpty()) {
      throw new DomotionException(
          folder + " holds no .html file. Name the folder that the fixtures lie directly in.");
    }
    return files;
  }

  private static String nameOf(Path file) {
    return composed(FilenameUtils.removeExtension(String.valueOf(file.getFileName())));
  }

  /** macOS may store an accent as a mark of its own, where source code has one character. */
  private static String composed(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }
}
