package dev.domotion.internal.support.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DataUrlsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "data:;base64,aGk=|hi",
        "data:text/plain;BASE64,aG k|hi",
        "data:image/svg+xml,a+b%20100% %23c%41#part|a+b 100% #cA"
      })
  void decodes(String url, String text) {
    assertThat(DataUrls.decode(url)).asString(UTF_8).isEqualTo(text);
  }

  @Test
  void anAddressWithoutABodyHasNoBytes() {
    assertThat(DataUrls.decode("data:image/png")).isNull();
  }
}
