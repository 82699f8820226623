package dev.domotion.internal.support.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.regex.Pattern;

/** The kinds of image file in a page, told apart by their content as a browser does. */
public enum ImageKind {
  PNG("image/png"),
  JPEG("image/jpeg"),
  GIF("image/gif"),
  WEBP("image/webp"),
  AVIF("image/avif"),
  SVG("image/svg+xml"),
  /** BMP, ICO, or no image at all. Chromium ignores which raster type a label names. */
  OTHER("image/gif");

  private static final int HEAD = 4096;
  private static final Pattern SVG_TAG = Pattern.compile("[<:]svg");

  private final String mediaType;

  ImageKind(String mediaType) {
    this.mediaType = mediaType;
  }

  public static ImageKind of(byte[] file) {
    String head = head(file);
    if (head.startsWith("PNG", 1)) {
      return PNG;
    } else if (head.startsWith("\u00ff\u00d8\u00ff")) {
      return JPEG;
    } else if (head.startsWith("GIF8")) {
      return GIF;
    } else if (head.startsWith("RIFF") && head.startsWith("WEBP", 8)) {
      return WEBP;
    } else if (head.startsWith("ftyp", 4)) {
      return AVIF;
    }
    boolean markup = Texts.decode(head.getBytes(ISO_8859_1)).stripLeading().startsWith("<");
    return markup && SVG_TAG.matcher(Texts.decode(file)).find() ? SVG : OTHER;
  }

  /**
   * Whether a file can go into an SVG as it is: it has one frame, in a format that viewers know.
   */
  public boolean isPortable(byte[] file) {
    String head = head(file);
    return switch (this) {
      case PNG -> !head.contains("acTL");
      case WEBP -> !(head.startsWith("VP8X", 12) && head.contains("ANIM"));
      case AVIF -> !head.startsWith("avis", 8);
      case JPEG, SVG -> true;
      case GIF, OTHER -> false;
    };
  }

  /** Whether the format is made for photographs, so that a copy may be lossy too. */
  public boolean isLossy() {
    return this == JPEG || this == WEBP || this == AVIF;
  }

  /** The address that holds a file of this kind. */
  public String dataUrl(byte[] file) {
    return DataUrls.encode(mediaType, file);
  }

  private static String head(byte[] file) {
    return new String(file, 0, Math.min(file.length, HEAD), ISO_8859_1);
  }
}
