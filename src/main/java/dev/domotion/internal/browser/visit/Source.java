package dev.domotion.internal.browser.visit;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Page;
import dev.domotion.error.DomotionException;
import dev.domotion.internal.browser.LocalFiles;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a page comes from. {@code toString} names it for messages. */
public sealed interface Source {
  /**
   * A URL, or else a path that starts at {@code folder}.
   *
   * @throws IllegalArgumentException if it can be neither
   */
  static Source parse(String input, Path folder) {
    try {
      Matcher file = File.URL.matcher(input);
      if (file.matches()) {
        return new File(Path.of(decode(file.group(1))), file.group(2));
      }
      return Url.SCHEME.matcher(input).lookingAt()
          ? new Url(input)
          : new File(folder.resolve(input), "");
    } catch (InvalidPathException e) {
      throw new IllegalArgumentException(
          "\""
              + input
              + "\" is not a usable path ("
              + e.getReason()
              + "). Check it, and that the locale is UTF-8.",
          e);
    }
  }

  /** The address at which a page can now load this. */
  String serveTo(Page page, Consumer<String> warnings);

  /** The last name in its path, without the extension. */
  String baseName();

  /** Throws if it is plain, without a browser, that this cannot be opened. */
  default void check() {}

  /** A page on the web. */
  record Url(String address) implements Source {
    private static final Pattern SCHEME = Pattern.compile("(?i)[a-z][a-z\\d+.-]+://|data:|about:");

    @Override
    public String serveTo(Page page, Consumer<String> warnings) {
      return address;
    }

    @Override
    public String baseName() {
      String path =
          address.replaceFirst("(?s)[?#].*", "").replaceFirst("(?s)^[^:]*:(//[^/]*|.*)", "");
      String folders = path.replaceFirst("/+$", "");
      String name = decode(folders.substring(folders.lastIndexOf('/') + 1));
      // A server, not the user, chose this name, so it may hold what no file name can.
      String safe = withoutExtension(name).replaceAll("[\\p{Cntrl}/\\\\:*?\"<>|]", "_");
      return safe.isEmpty() ? "index" : safe;
    }

    @Override
    public String toString() {
      return address;
    }
  }

  /** A local file; {@code suffix} is the query and the fragment of its address. */
  record File(Path path, String suffix) implements Source {
    private static final Pattern URL =
        Pattern.compile("(?i)file:(?://(?:localhost)?)?(?:/(?=[a-z]:))?([^?#]+)(.*)");
    private static final Pattern HOST =
        Pattern.compile("localhost\\b|www\\.|[\\w.-]+:\\d|[\\w.-]+\\.(?:com|org|net|dev|io)\\b");

    @Override
    public void check() {
      if (Files.isDirectory(path)) {
        throw new DomotionException(path + " is a folder. Name an HTML file in it.");
      }
      if (!Files.exists(path)) {
        boolean hostLike = HOST.matcher(path.toString()).lookingAt();
        throw new DomotionException(
            path
                + " does not exist. "
                + (hostLike
                    ? "If it is a URL, start it with http:// or https://."
                    : "Check the path."));
      }
    }

    @Override
    public String serveTo(Page page, Consumer<String> warnings) {
      return LocalFiles.serve(page, path, warnings) + suffix;
    }

    @Override
    public String baseName() {
      return withoutExtension(String.valueOf(path.getFileName()));
    }

    @Override
    public String toString() {
      return path.toString();
    }
  }

  /** HTML from standard input, whose relative addresses start at the working folder. */
  record Piped(Supplier<byte[]> html) implements Source {
    @Override
    public String serveTo(Page page, Consumer<String> warnings) {
      return LocalFiles.serve(page, html.get(), Path.of(""), warnings);
    }

    @Override
    public String baseName() {
      return "stdin";
    }

    @Override
    public String toString() {
      return "standard input";
    }
  }

  private static String withoutExtension(String name) {
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(0, dot) : name;
  }

  private static String decode(String path) {
    return URLDecoder.decode(
        path.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25"), UTF_8);
  }
}
