package dev.domotion.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.domotion.internal.support.io.Disk;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds the manual to the code. A Java block is a whole class with its imports, or members of a
 * test class that start with an annotation, or statements that may use {@code page}, {@code
 * domotion} and {@code svg}.
 */
class DocumentationTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```java\\n(.*?)^ *```");
  private static final Pattern TYPE =
      Pattern.compile("(?m)^(?:public |final |abstract )*(?:class|record|interface|enum) (\\w+)");
  private static final Pattern LINK = Pattern.compile("]\\((?!\\w+:|#)([^)#\\s]+)");
  private static final List<String> LIBRARIES =
      List.of(
          "com.microsoft.playwright",
          "java.awt.image",
          "java.nio.file",
          "java.time",
          "java.util",
          "java.util.regex",
          "java.util.stream",
          "org.assertj.core.api",
          "org.junit.jupiter.api",
          "org.junit.jupiter.params",
          "org.junit.jupiter.params.provider");

  @TempDir Path classes;

  @Test
  void everyJavaExampleCompiles() throws IOException {
    List<Example> examples = new ArrayList<>();
    for (Path page : pages()) {
      String text = Disk.readText(page);
      for (MatchResult block : BLOCK.matcher(text).results().toList()) {
        long line = text.substring(0, block.start(1)).lines().count();
        examples.add(Example.of(page, line, block.group(1).stripIndent(), examples.size()));
      }
    }

    assertThat(examples).isNotEmpty();
    assertThat(errors(examples)).isEmpty();
  }

  @Test
  void aBrokenExampleIsReportedWithItsLine() throws IOException {
    Example broken = Example.of(Path.of("a.md"), 10, "svg.markup();\nsvg.noSuchMethod();", 0);

    assertThat(errors(List.of(broken))).singleElement().asString().startsWith("a.md:12: ");
  }

  @Test
  void everyLinkLeadsToAFile() throws IOException {
    for (Path page : pages()) {
      assertThat(
              LINK.matcher(Disk.readText(page))
                  .results()
                  .map(link -> page.resolveSibling(link.group(1))))
          .as("links in %s", page)
          .allMatch(Files::exists);
    }
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> root = Files.list(Path.of(""));
        Stream<Path> docs = Files.walk(Path.of("docs"))) {
      return Stream.concat(root, docs)
          .filter(file -> file.toString().endsWith(".md"))
          .sorted()
          .toList();
    }
  }

  private List<String> errors(List<Example> examples) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    List<String> options =
        List.of(
            "-proc:none", "-d", classes.toString(), "-cp", System.getProperty("java.class.path"));
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
      compiler.getTask(null, files, diagnostics, options, null, examples).call();
    }
    return diagnostics.getDiagnostics().stream()
        .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
        .map(
            error ->
                (error.getSource() instanceof Example example
                        ? example.at(error.getLineNumber())
                        : "")
                    + error.getMessage(Locale.ROOT))
        .toList();
  }

  /**
   * A block made into a source file. What is added stands on its first line, to keep the numbers.
   */
  private static final class Example extends SimpleJavaFileObject {
    private final Path page;
    private final long linesBefore;
    private final String source;

    private Example(Path page, long linesBefore, String name, String source) {
      super(URI.create("example:///" + name + ".java"), Kind.SOURCE);
      this.page = page;
      this.linesBefore = linesBefore;
      this.source = source;
    }

    static Example of(Path page, long linesBefore, String code, int number) {
      String name = TYPE.matcher(code).results().map(type -> type.group(1)).findFirst().orElse("");
      String header =
          "package example" + number + ";" + (code.contains("import ") ? "" : imports());
      String body =
          !name.isEmpty()
              ? code
              : code.startsWith("@")
                  ? "class Example {" + code + "\n}"
                  : "class Example { Page page; Domotion domotion; Svg svg; void run() throws Exception {"
                      + code
                      + "\n}}";
      String source = code.startsWith("package ") ? code : header + body;
      return new Example(
          page, linesBefore, number + "/" + (name.isEmpty() ? "Example" : name), source);
    }

    String at(long line) {
      return page + ":" + (linesBefore + line) + ": ";
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return source;
    }

    private static String imports() {
      return Stream.of(
              Stream.of(
                  "static org.assertj.core.api.Assertions.*",
                  "com.microsoft.playwright.options.ColorScheme"),
              LIBRARIES.stream().map(library -> library + ".*"),
              PublicApi.types().stream()
                  .map(Class::getCanonicalName)
                  .filter(type -> !type.matches(".*\\.[A-Z].*\\..*")))
          .flatMap(names -> names)
          .map(name -> "import " + name + ";")
          .collect(Collectors.joining());
    }
  }
}
