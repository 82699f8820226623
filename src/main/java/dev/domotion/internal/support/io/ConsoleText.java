package dev.domotion.internal.support.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Spells text so that a console which is not UTF-8 shows more than question marks. */
public final class ConsoleText {
  private static final Map<String, String> PLAIN = Map.of("→", "->", "×", "x", "…", "...");

  private ConsoleText() {}

  /** The text for this JVM's standard output, or for the build tool that passes it on. */
  public static String of(String text) {
    return of(text, charset());
  }

  /** Any other character that the charset lacks becomes an escape, so that values stay distinct. */
  static String of(String text, Charset charset) {
    CharsetEncoder encoder = charset.newEncoder();
    return charset.equals(UTF_8) || encoder.canEncode(text)
        ? text
        : text.codePoints()
            .mapToObj(Character::toString)
            .map(
                sign ->
                    encoder.canEncode(sign)
                        ? sign
                        : PLAIN.getOrDefault(
                            sign, String.format(Locale.ROOT, "<U+%04X>", sign.codePointAt(0))))
            .collect(Collectors.joining());
  }

  private static Charset charset() {
    // On Windows, file.encoding is often UTF-8 for the tests' JVM and not for the console.
    String system = Platform.current() == Platform.WINDOWS ? "native.encoding" : "file.encoding";
    return Stream.of("stdout.encoding", "sun.stdout.encoding", system)
        .map(System::getProperty)
        .filter(name -> name != null && name.matches("\\w[\\w.:+-]*") && Charset.isSupported(name))
        .map(Charset::forName)
        .filter(Charset::canEncode)
        .findFirst()
        .orElse(UTF_8);
  }
}
