package dev.domotion.internal.review.build;

import static org.assertj.core.api.Assertions.assertThat;

import dev.domotion.internal.support.io.Disk;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildTreeTest {
  @TempDir Path root;

  @Test
  void aMavenBuildIsWhatItsPomsList() {
    Disk.write(
        root.resolve("pom.xml"),
        "<module> apps/web </module><!-- <module>old</module> --><module>libs/pom.xml</module><module>gone</module>");
    Disk.write(root.resolve("libs/pom.xml"), "<module>ui</module><module>..</module>");
    List.of("apps/web", "libs/ui", "old")
        .forEach(module -> Disk.write(root.resolve(module + "/pom.xml"), ""));

    assertThat(BuildTree.modulesOf(root))
        .containsExactly(root.resolve("apps/web"), root.resolve("libs"), root.resolve("libs/ui"));
    assertThat(BuildTree.rootOf(root.resolve("libs/ui"))).isEqualTo(root);
    assertThat(BuildTree.rootOf(root.resolve("apps/web"))).isEqualTo(root);
    assertThat(BuildTree.rootOf(root.resolve("old"))).isEqualTo(root.resolve("old"));
  }

  @Test
  void aGradleBuildEndsWhereAnotherHasItsSettings() {
    List.of(
            "settings.gradle.kts",
            "apps/web/build.gradle",
            "ui/src/A.java",
            "demo/settings.gradle",
            "demo/app/build.gradle",
            "node_modules/x/build.gradle")
        .forEach(file -> Disk.write(root.resolve(file), ""));

    assertThat(BuildTree.modulesOf(root))
        .containsExactly(root.resolve("apps/web"), root.resolve("ui"));
    assertThat(BuildTree.rootOf(root.resolve("ui"))).isEqualTo(root);
    assertThat(BuildTree.rootOf(root.resolve("demo/app"))).isEqualTo(root.resolve("demo"));
  }
}
