package dev.domotion.animate;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.support.io.Texts;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnimationConfigTest {
  @TempDir Path folder;

  @BeforeEach
  void writeAPage() {
    Disk.write(folder.resolve("a.html"), "<p>a");
  }

  private AnimationConfig read(byte[] json) {
    Disk.write(folder.resolve("demo.json"), json);
    return AnimationConfig.read(folder.resolve("demo.json"));
  }

  /** Reads a config with some more members for its frame on line 3, and apostrophes for quotes. */
  private AnimationConfig readFrame(String members) {
    String json =
        "{'width': 80, 'height': 60,\n'frames': [{'input': 'a.html', 'duration': 100,\n"
            + members
            + "\n}]}";
    return read(json.replace('\'', '"').getBytes(UTF_8));
  }

  @Test
  void commentsTrailingCommasAndByteOrderMarksAreAccepted() {
    String json =
        "\ufeff{ // size\r\n\"width\": 80, \"height\": 60, /* where */ \"output\": \"ünï.svg\",\r\n"
            + "\"frames\": [{\"input\": \"./a.html\", \"duration\": 100,},],}";
    for (Charset charset : List.of(UTF_8, UTF_16LE)) {
      assertThat(read(json.replace("ünï", "out").getBytes(charset)).output())
          .contains(folder.resolve("out.svg"));
    }
    assertThatThrownBy(() -> read(json.substring(1).getBytes(ISO_8859_1)))
        .hasMessageContainingAll("line 2", "$.output", "UTF-8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'waitfor': '.a'                          | .waitfor             | Did you mean "waitFor"?
          'duration': 5                            | .duration            | given twice
          'wait': '200ms'                          | .wait                | without quotes or a unit
          'wait': -1                               | .wait                | from 0 to 3600000
          'scroll': [1]                            | .scroll              | [x, y]
          'transition': 'cut'                      | .transition          | expected an object
          'transition': {'type': 'push_left'}      | .transition.type     | Did you mean "push-left"?
          'actions': [{'type': 'clik'}]            | .actions[0].type     | Did you mean "click"?
          'actions': [{'type': 'press'}]           | .actions[0].key      | "key": "Enter"
          'actions': {'type': 'press'}             | .actions             | square brackets
          'wait': 1 'selector': 'a'                | ``                   | comma missing
          'selector': 'C:\\dir'                    | .selector            | backslash
          'overlays': [{'kind': 'typing', 'text': 'a', 'selector': 'p', 'x': 1}] | .overlays[0] | either with a "selector"
          'overlays': [{'kind': 'tap', 'x': 1}]    | .overlays[0].y       | is missing
          'overlays': [{'kind': 'svg', 'src': 'no.svg'}] | .overlays[0].src | does not exist
          'overlays': [{'kind': 'svg', 'src': 'a.html'}] | .overlays[0].src | cannot be read
          'animations': [{'selector': 'a', 'property': 'transform', 'from': 'rotate(15)'}] | .animations[0].from | rotate(15deg)
          """)
  void anErrorGivesTheLineThePathAndTheFix(String members, String path, String fix) {
    assertThatThrownBy(() -> readFrame(members))
        .hasMessageContainingAll("demo.json, line 3, $.frames[0]" + path + ": ", fix);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                                          | the file is empty
          []                                          | expected an object
          {"width": 1                                 | ends too early
          {} {}                                       | more follows
          {"width": 0}                                | $.width: 0 is out of range
          {"width": 1, "height": 1, "frames": []}     | $.frames: no frame
          {"width": 1, "height": 1, "frames": [{"input": "b.html", "duration": 1}]} | b.html does not exist
          """)
  void aBrokenFileIsExplained(String json, String message) {
    assertThatThrownBy(() -> read(json.getBytes(UTF_8))).hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          /$defs/frame           | '?': 1
          /$defs/transition      | 'transition': {'?': 1}
          /$defs/animation       | 'animations': [{'?': 1}]
          /$defs/action/oneOf/0  | 'actions': [{'type': 'click', '?': 1}]
          /$defs/action/oneOf/1  | 'actions': [{'type': 'hover', '?': 1}]
          /$defs/action/oneOf/2  | 'actions': [{'type': 'fill', '?': 1}]
          /$defs/action/oneOf/3  | 'actions': [{'type': 'press', '?': 1}]
          /$defs/action/oneOf/4  | 'actions': [{'type': 'scroll', '?': 1}]
          /$defs/action/oneOf/5  | 'actions': [{'type': 'wait', '?': 1}]
          /$defs/overlay/oneOf/0 | 'overlays': [{'kind': 'typing', '?': 1}]
          /$defs/overlay/oneOf/1 | 'overlays': [{'kind': 'tap', '?': 1}]
          /$defs/overlay/oneOf/2 | 'overlays': [{'kind': 'svg', '?': 1}]
          """)
  void theSchemaHasThePropertiesThatAFrameMayHave(String pointer, String members)
      throws IOException {
    assertThat(namesIn(catchThrowable(() -> readFrame(members))))
        .containsExactlyInAnyOrderElementsOf(propertiesAt(pointer));
  }

  @Test
  void theSchemaHasThePropertiesThatAConfigMayHave() throws IOException {
    assertThat(namesIn(catchThrowable(() -> read("{\"?\": 1}".getBytes(UTF_8)))))
        .containsExactlyInAnyOrderElementsOf(propertiesAt(""));
  }

  private static List<String> namesIn(Throwable error) {
    return List.of(error.getMessage().replaceFirst(".*Use one of: (.*)\\.", "$1").split(", "));
  }

  private static List<String> propertiesAt(String pointer) throws IOException {
    JsonNode schema =
        new ObjectMapper().readTree(Texts.resource(Animation.class, "animation.schema.json"));
    return schema.at(pointer + "/properties").properties().stream().map(Map.Entry::getKey).toList();
  }
}
