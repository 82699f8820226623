package dev.domotion.internal.support.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImageKindTest {
  @ParameterizedTest
  @CsvSource({
    "\u0089PNG, PNG",
    "\u00ff\u00d8\u00ff\u00e0, JPEG",
    "GIF89a, GIF",
    "RIFF....WEBPVP8, WEBP",
    "....ftypavif, AVIF",
    "<?xml version='1.0'?><svg/>, SVG",
    "<s:svg/>, SVG",
    "<html>Not found</html>, OTHER",
    "RIFF....WAVE, OTHER",
    "'', OTHER"
  })
  void theContentTellsTheKind(String content, ImageKind kind) {
    assertThat(ImageKind.of(content.getBytes(ISO_8859_1))).isEqualTo(kind);
  }

  @Test
  void anSvgMayOpenWithALongComment() {
    String file = "<!--" + " licence".repeat(1000) + "--><svg/>";

    assertThat(ImageKind.of(file.getBytes(UTF_8))).isEqualTo(ImageKind.SVG);
  }
}
