package dev.domotion.internal.browser;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Map.entry;

import com.microsoft.playwright.Route;
import dev.domotion.internal.support.io.Texts;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A local file as an HTTP response, with its media type and a text encoding that Chromium reads.
 */
final class LocalFileResponse {
  private static final String HTML = "text/html";
  private static final Map<String, String> TYPES =
      Map.ofEntries(
          entry("html", HTML),
          entry("htm", HTML),
          entry("xhtml", "application/xhtml+xml"),
          entry("css", "text/css"),
          entry("js", "text/javascript"),
          entry("mjs", "text/javascript"),
          entry("wasm", "application/wasm"),
          entry("svg", "image/svg+xml"),
          entry("png", "image/png"),
          entry("apng", "image/apng"),
          entry("jpg", "image/jpeg"),
          entry("jpeg", "image/jpeg"),
          entry("gif", "image/gif"),
          entry("webp", "image/webp"),
          entry("avif", "image/avif"),
          entry("bmp", "image/bmp"),
          entry("ico", "image/x-icon"),
          entry("woff", "font/woff"),
          entry("woff2", "font/woff2"),
          entry("ttf", "font/ttf"),
          entry("ttc", "font/collection"),
          entry("otf", "font/otf"),
          entry("mp4", "video/mp4"),
          entry("webm", "video/webm"),
          entry("ogv", "video/ogg"),
          entry("mp3", "audio/mpeg"));
  private static final Map<String, String> DATA_TYPES =
      Map.of(
          "json",
          "application/json",
          "xml",
          "application/xml",
          "txt",
          "text/plain",
          "vtt",
          "text/vtt");

  // HTML Standard 13.2.3.2: a declaration counts within the first 1,024 bytes.
  private static final int PRESCAN = 1024;
  private static final Pattern DECLARATION =
      Pattern.compile("<meta[^>]+charset\\s*=|^@charset ", Pattern.CASE_INSENSITIVE);
  private static final Pattern FILE_URL =
      Pattern.compile(
          "((?:\\b(?:src|href|srcset|poster)\\s*=\\s*|url\\(\\s*|@import\\s+)[\"']?)file:/+",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern RANGE = Pattern.compile("bytes=(\\d{1,9})-\\d*");

  private final String type;
  private final byte[] body;
  private final Optional<String> warning;

  private LocalFileResponse(String type, byte[] body, Optional<String> warning) {
    this.type = type;
    this.body = body;
    this.warning = warning;
  }

  /** A file that a page asked for. */
  static LocalFileResponse of(String name, byte[] bytes) {
    String extension = extension(name);
    return typed(
        TYPES.getOrDefault(
            extension, DATA_TYPES.getOrDefault(extension, "application/octet-stream")),
        bytes);
  }

  /** A file to be shown, which is HTML unless its name says otherwise. */
  static LocalFileResponse document(String name, byte[] bytes) {
    return typed(TYPES.getOrDefault(extension(name), HTML), bytes);
  }

  /** Whether a name is that of a page, a style sheet, a script, a font or a medium. */
  static boolean isAsset(String name) {
    return TYPES.containsKey(extension(name));
  }

  /** What is doubtful about the text's encoding, in words that follow the file's name. */
  Optional<String> warning() {
    return warning;
  }

  /** The response. A video can seek only if a request for a range is answered with one. */
  Route.FulfillOptions response(@Nullable String range) {
    Route.FulfillOptions response = new Route.FulfillOptions().setContentType(type);
    Matcher asked = RANGE.matcher(String.valueOf(range));
    int start = asked.matches() ? Integer.parseInt(asked.group(1)) : body.length;
    if (start >= body.length) {
      return response.setBodyBytes(body);
    }
    return response
        .setStatus(206)
        .setHeaders(
            Map.of("Content-Range", "bytes " + start + "-" + (body.length - 1) + "/" + body.length))
        .setBodyBytes(Arrays.copyOfRange(body, start, body.length));
  }

  private static LocalFileResponse typed(String type, byte[] bytes) {
    if (!type.startsWith("text/")) {
      return new LocalFileResponse(type, bytes, Optional.empty());
    }
    // ISO 8859-1 keeps every byte, whatever encoding the file is in.
    String raw = new String(bytes, ISO_8859_1);
    String head = raw.substring(0, Math.min(PRESCAN, raw.length()));
    boolean wide =
        head.indexOf(0) >= 0 || head.startsWith("\u00ff\u00fe") || head.startsWith("\u00fe\u00ff");
    boolean declared = DECLARATION.matcher(head).find();
    OptionalInt stray = wide || declared ? OptionalInt.empty() : Texts.firstUndecodableLine(bytes);
    String text = Texts.decode(bytes);
    if (wide || (!declared && (stray.isEmpty() || isMostlyUtf8(head, text)))) {
      return new LocalFileResponse(
          type + "; charset=utf-8",
          redirectFiles(text).getBytes(UTF_8),
          warningAt(stray, "The rest is read as UTF-8. Type that character again."));
    }
    return new LocalFileResponse(
        type,
        redirectFiles(raw).getBytes(ISO_8859_1),
        warningAt(
            stray,
            "Chromium guesses its encoding, so accents may be wrong. Save it as UTF-8, or declare its charset."));
  }

  private static Optional<String> warningAt(OptionalInt line, String consequence) {
    return line.stream()
        .mapToObj(number -> "has a byte on line " + number + " that is not UTF-8. " + consequence)
        .findFirst();
  }

  /** A page that came by HTTP may not load {@code file:} addresses, so they are served too. */
  private static String redirectFiles(String text) {
    return text.contains("file:") ? FILE_URL.matcher(text).replaceAll("$1/") : text;
  }

  /** In an old code page, few of the bytes beyond ASCII happen to form sequences of UTF-8. */
  private static boolean isMostlyUtf8(String head, String decoded) {
    long beyondAscii = decoded.codePoints().filter(c -> c > 0x7f).count();
    long stray = decoded.codePoints().filter(c -> c == 0xfffd).count();
    return head.startsWith("\u00ef\u00bb\u00bf") || 2 * stray <= beyondAscii;
  }

  private static String extension(String name) {
    return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }
}
