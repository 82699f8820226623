package dev.domotion.internal.support.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.apache.commons.io.ByteOrderMark;

/** Turns bytes into text, however an editor saved them. */
public final class Texts {
  // UTF-32LE starts with the mark of UTF-16LE, so it is tried first.
  private static final List<ByteOrderMark> MARKS =
      List.of(
          ByteOrderMark.UTF_32LE,
          ByteOrderMark.UTF_32BE,
          ByteOrderMark.UTF_8,
          ByteOrderMark.UTF_16LE,
          ByteOrderMark.UTF_16BE);

  private Texts() {}

  /** Decodes UTF-8, UTF-16 or UTF-32, drops a byte-order mark and makes every line end a LF. */
  public static String decode(byte[] bytes) {
    return characters(bytes).replace("\r\n", "\n").replace('\r', '\n');
  }

  /** The line of the first bytes that {@link #decode} can make nothing of, if there are any. */
  public static OptionalInt firstUndecodableLine(byte[] bytes) {
    ByteBuffer text = ByteBuffer.wrap(bytes);
    if (!encoding(bytes, text)
        .newDecoder()
        .decode(text, CharBuffer.allocate(bytes.length), true)
        .isError()) {
      return OptionalInt.empty();
    }
    String sound = decode(Arrays.copyOf(bytes, text.position()));
    return OptionalInt.of(1 + (int) sound.chars().filter(c -> c == '\n').count());
  }

  /** A text resource that lies in the package of {@code owner}. */
  public static String resource(Class<?> owner, String name) {
    try (InputStream in = owner.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException(name + " is missing beside " + owner.getName());
      }
      return decode(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * A script resource that holds one function, as an expression. It is sent to every page, so it
   * loses its indentation and the comments that begin a line.
   */
  public static String script(Class<?> owner, String name) {
    StringBuilder code = new StringBuilder();
    boolean inComment = false;
    for (String line : resource(owner, name).lines().map(String::strip).toList()) {
      int from = 0;
      if (inComment || line.startsWith("/*")) {
        inComment = !line.contains("*/");
        from = line.indexOf("*/") + 2;
      }
      if (!inComment && from < line.length() && !line.startsWith("//")) {
        code.append(line, from, line.length()).append('\n');
      }
    }
    return expression(code.toString());
  }

  /** The text of a script that holds one function, as an expression. */
  public static String expression(String script) {
    String text = script.strip();
    return text.endsWith(";") ? text.substring(0, text.length() - 1) : text;
  }

  private static String characters(byte[] bytes) {
    ByteBuffer text = ByteBuffer.wrap(bytes);
    Charset charset = encoding(bytes, text);
    return new String(bytes, text.position(), text.remaining(), charset);
  }

  /** The encoding of some bytes. The buffer that wraps them is moved past any mark. */
  private static Charset encoding(byte[] bytes, ByteBuffer text) {
    for (ByteOrderMark mark : MARKS) {
      if (startsWith(bytes, mark)) {
        text.position(mark.length());
        return Charset.forName(mark.getCharsetName());
      }
    }
    // Markup and JSON begin with an ASCII character, whose zero byte gives unmarked UTF-16 away.
    if (bytes.length >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
      return bytes[0] == 0 ? UTF_16BE : UTF_16LE;
    }
    return UTF_8;
  }

  private static boolean startsWith(byte[] bytes, ByteOrderMark mark) {
    for (int i = 0; i < mark.length(); i++) {
      if (i >= bytes.length || (bytes[i] & 0xff) != mark.get(i)) {
        return false;
      }
    }
    return true;
  }
}
