package dev.domotion.internal.support.io;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;

class ConsoleTextTest {
  private static final String LINE = "\"Café…\" → \"日😀\" 2×3";

  @Test
  void aUnicodeConsoleGetsTheTextItself() {
    assertThat(ConsoleText.of(LINE, UTF_8)).isEqualTo(LINE);
  }

  @Test
  void anotherGetsWhatItCanShow() {
    assertThat(ConsoleText.of(LINE, Charset.forName("windows-1252")))
        .isEqualTo("\"Café…\" -> \"<U+65E5><U+1F600>\" 2×3");
    assertThat(ConsoleText.of(LINE, US_ASCII))
        .isEqualTo("\"Caf<U+00E9>...\" -> \"<U+65E5><U+1F600>\" 2x3");
  }
}
