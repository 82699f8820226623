package dev.domotion.internal.review.report;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.domotion.internal.review.build.ShellWords;
import java.io.File;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** The words that start Domotion's commands on this machine, with nothing installed. */
public final class OwnProgram {
  private static final String MAIN = "dev.domotion.internal.cli.Main";
  private static final String WORDS = java() + " " + code();

  private OwnProgram() {}

  /** Such as {@code java -jar /home/ada/.m2/.../domotion-0.1.0.jar}. */
  public static String words() {
    return WORDS;
  }

  /** The Java on the PATH may be missing or too old. PowerShell starts no quoted program. */
  private static String java() {
    String name = File.separatorChar == '\\' ? "java.exe" : "java";
    Path running = Path.of(System.getProperty("java.home"), "bin", name);
    String path = ShellWords.slashed(running);
    boolean onPath =
        Stream.of(
                Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator, -1))
            .map(folder -> new File(folder, name))
            .filter(File::canExecute)
            .limit(1)
            .anyMatch(found -> isSame(found.toPath(), running));
    return onPath || !ShellWords.quote(path).equals(path) ? "java" : path;
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException unreadable) {
      return false;
    }
  }

  private static String code() {
    Optional<Path> jar = holderOf(file(MAIN)).filter(OwnProgram::runsOurs);
    if (jar.isPresent()) {
      return "-jar " + ShellWords.quote(ShellWords.slashed(jar.get()));
    }
    String classPath =
        Stream.of(
                file(MAIN),
                OwnProgram.class.getPackageName().replace('.', '/') + "/report.html",
                file(ObjectMapper.class.getName()),
                file(JsonParser.class.getName()),
                file(JsonProperty.class.getName()),
                file(FileUtils.class.getName()),
                file("picocli.CommandLine"))
            .flatMap(resource -> holderOf(resource).stream())
            .distinct()
            .map(ShellWords::slashed)
            .collect(Collectors.joining(File.pathSeparator));
    return "-cp " + ShellWords.quote(classPath) + " " + MAIN;
  }

  private static String file(String className) {
    return className.replace('.', '/') + ".class";
  }

  /** The jar or the folder of the class path in which a resource lies. */
  private static Optional<Path> holderOf(String resource) {
    URL url = OwnProgram.class.getClassLoader().getResource(resource);
    try {
      if (url == null) {
        return Optional.empty();
      }
      if (url.openConnection() instanceof JarURLConnection entry) {
        return Optional.of(Path.of(entry.getJarFileURL().toURI()));
      }
      String up = "../".repeat(Path.of(resource).getNameCount());
      return Optional.of(Path.of(url.toURI()).resolve(up).normalize());
    } catch (IOException
        | URISyntaxException
        | IllegalArgumentException
        | FileSystemNotFoundException notAFile) {
      return Optional.empty();
    }
  }

  /** A jar that a user has packed Domotion into starts something else. */
  private static boolean runsOurs(Path holder) {
    try (JarFile jar = new JarFile(holder.toFile(), false)) {
      Manifest manifest = jar.getManifest();
      String main =
          manifest == null
              ? null
              : manifest.getMainAttributes().getValue(Attributes.Name.MAIN_CLASS);
      return main != null && main.startsWith("dev.domotion.");
    } catch (IOException noJar) {
      return false;
    }
  }
}
