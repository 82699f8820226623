package dev.domotion.internal.browser.visit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          http://a.test/docs/intro.html?x=b.c#d | intro
          http://a.test:8080                    | index
          HTTPS://a.test/docs/                  | docs
          http://a.test/my%20page+1.v2.html     | my page+1.v2
          http://a.test/..%2F..%2Fetc.html      | .._.._etc
          http://a.test/100%                    | 100%
          data:text/html,<p>a/b                 | index
          pages/a #1.html                       | a #1
          file:///tmp/a%20b.html#top            | a b
          """)
  void theBaseNameIsTheLastNameOfThePath(String input, String name) {
    assertThat(Source.parse(input, Path.of("")).baseName()).isEqualTo(name);
  }

  @Test
  void aFileUrlKeepsItsFragment() {
    assertThat(Source.parse("file:///tmp/a.html?q#top", Path.of("elsewhere")))
        .isEqualTo(new Source.File(Path.of("/tmp/a.html"), "?q#top"));
  }

  @Test
  void anAddressWithoutItsSchemeGetsAHint() {
    assertThatThrownBy(() -> Source.parse("www.shop.test/cart", Path.of("")).check())
        .hasMessageContaining("start it with http://");
  }
}
