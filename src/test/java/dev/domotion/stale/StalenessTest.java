package dev.domotion.stale;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.support.io.Hashes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StalenessTest {
  private static final Instant THEN = Instant.parse("2020-01-01T00:00:00Z");

  @TempDir Path root;

  @Test
  void sortsByFileTimesWhereNothingElseIsKnown() throws IOException {
    Path button = file("src/button.html", "", 3);
    Path baseline = file("shots/button.png", "", 1);
    file("src/card.html", "", 1);
    file("shots/card.png", "", 2);
    Path unrecorded = file("src/menu.html", "", 1);
    Path orphan = file("shots/card.old.png", "", 1);
    file("src/notes.txt", "", 1);

    assertThat(check(root))
        .isEqualTo(
            new Staleness(
                List.of(new Staleness.Stale("button", button, baseline, Duration.ofDays(2))),
                List.of(unrecorded),
                List.of(orphan)));
  }

  @Test
  void aSuitesBaselinesAreFoundInTheirClassAndJudgedByContent() throws IOException {
    String recorded = "<svg data-source=\"" + Hashes.sha256("<p>\n") + "\"/>";
    for (String name : List.of("touched", "touched.hero", "edited", "gone")) {
      file("shots/shop.FixturesTest/" + name + ".svg", recorded, 2);
      file("shots/shop.FixturesTest/" + name + ".png", "", 2);
    }
    file("shots/shop.FixturesTest/ordinary.svg", "<svg/>", 1);
    file("shots/shop.OtherTest/touched.png", "", 1);
    file("shots/shop.OtherTest/edited.png", "", 0);
    Files.writeString(file("src/touched.html", "", 9), "<p>\r\n", UTF_16);
    file("src/edited.html", "<b>", 1);

    Staleness found = check(root);

    assertThat(names(found)).containsExactly("edited");
    assertThat(found.unrecorded()).isEmpty();
    assertThat(found.orphans()).containsExactly(root.resolve("shots/shop.FixturesTest/gone.png"));
  }

  @Test
  void inAFreshCloneHistoryDecidesUntilAFileIsEdited() throws IOException {
    for (String name : List.of("same", "older one", "edited")) {
      file("origin/src/" + name + ".html", "1", 0);
      file("origin/shots/" + name + ".png", "1", 0);
    }
    git("origin", "init");
    commit();
    file("origin/src/older one.html", "2", 0);
    commit();
    git(".", "clone", "origin", "clone");
    for (String name : List.of("same", "edited")) {
      file("clone/shots/" + name + ".png", "1", 1);
      file("clone/src/" + name + ".html", "1", 5);
    }
    file("clone/src/older one.html", "2", 0);
    Path clone = root.resolve("clone");
    assertThat(names(check(clone))).containsExactly("older one");

    file("clone/src/edited.html", "2", 6);
    file("clone/shots/older one.png", "2", 6);
    assertThat(names(check(clone))).containsExactly("edited");
  }

  @Test
  void takesAnotherExtensionAndAProjectWithNoBaselinesYet() throws IOException {
    Path source = file("src/a.vue", "", 0);

    assertThat(Staleness.check(root.resolve("shots"), root.resolve("src"), "vue").unrecorded())
        .containsExactly(source);
  }

  @Test
  void namesAMissingSourceFolder() {
    assertThatThrownBy(() -> check(root))
        .hasMessageContaining("There is no folder " + root.resolve("src"));
  }

  private static Staleness check(Path project) {
    return Staleness.check(project.resolve("shots"), project.resolve("src"));
  }

  private static List<String> names(Staleness found) {
    return found.stale().stream().map(Staleness.Stale::name).toList();
  }

  private Path file(String path, String content, int day) throws IOException {
    Disk.write(root.resolve(path), content);
    return Files.setLastModifiedTime(
        root.resolve(path), FileTime.from(THEN.plus(Duration.ofDays(day))));
  }

  private void commit() throws IOException {
    git("origin", "add", "--all");
    git(
        "origin",
        "-c",
        "user.name=Test",
        "-c",
        "user.email=test@example.test",
        "commit",
        "--no-gpg-sign",
        "-m",
        "Change");
  }

  private void git(String folder, String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of("git"));
    command.addAll(List.of(arguments));
    ProcessBuilder git = new ProcessBuilder(command).directory(root.resolve(folder).toFile());
    git.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
    git.redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD);
    assertThat(git.start().onExit().join().exitValue()).as("%s", command).isZero();
  }
}
