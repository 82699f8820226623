package dev.domotion.internal.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import dev.domotion.internal.support.io.Disk;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiffJsonTest {
  @TempDir Path folder;

  @Test
  void listsEachChangeWithItsPathAndValues() {
    String before = "{\"id\": 9007199254740992, \"tags\": [\"a\", null], \"\\\"é\": 1}";
    String after =
        "{\"tags\": [\"a\"], \"id\": 9007199254740993, \"\\\"é\": {\"b\": [true]}, \"new\": null}";

    Invocation run = diff(before, after);

    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out().strip().replace('"', '\''))
        .isEqualTo(
            "{'match':false,'reason':'data-diff','diffCount':4,'changes':["
                + "{'type':'changed','path':['id'],'value':9007199254740993,'oldValue':9007199254740992},"
                + "{'type':'removed','path':['tags',1],'oldValue':null},"
                + "{'type':'changed','path':['\\'\\u00E9'],'value':{'b':[true]},'oldValue':1},"
                + "{'type':'created','path':['new'],'value':null}]}");
    assertThat(diff("[1]", "[2]", "--output-format", "text").out().lines())
        .containsExactly("The files differ in 1 place.", "  changed $[0]: 1 → 2");
  }

  @Test
  void theWayAFileIsSpeltAndSavedDoesNotCount() {
    Disk.write(folder.resolve("a.json"), "{\"a\":100,\"b\":\"é\ufffd\"}");
    Disk.write(
        folder.resolve("b.json"),
        "// note\r\n{\"b\": \"\\u00e9\ufffd\",\r\n\"a\": 1.0e2,}".getBytes(UTF_16));

    assertThat(run().code()).isZero();
  }

  @Test
  void depthIsNoLimit() {
    String deep = "[".repeat(50_000) + "]".repeat(50_000);

    assertThat(diff(deep, deep).code()).isZero();
    assertThat(diff("null", deep).out()).contains("\"value\":" + deep + ",");
  }

  @Test
  void lettersOfAnOldCodePageAreNotTakenForEachOther() {
    Disk.write(folder.resolve("a.json"), "{\n\"é\": 1}".getBytes(ISO_8859_1));
    Disk.write(folder.resolve("b.json"), "{\n\"è\": 1}".getBytes(ISO_8859_1));

    assertThat(run().code()).isEqualTo(2);
    assertThat(run().err()).contains("a.json, line 2", "Save the file as UTF-8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'' | the file is empty",
        "{\"a\": 1, \"a\": 2} | is given twice",
        "{} {} | a second value",
        "[1 | ends too early",
        "[1e99999999999] | too long to compare"
      })
  void aFaultIsNamed(String text, String message) {
    Invocation run = diff("{}", text);

    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("b.json, line 1", message);
  }

  @Test
  void theFlagsOfPicturesAreRefused() {
    assertThat(diff("1", "1", "-t", "0.5").err()).contains("Two JSON files take no");
  }

  private Invocation diff(String before, String after, String... flags) {
    Disk.write(folder.resolve("a.json"), before);
    Disk.write(folder.resolve("b.json"), after);
    return run(flags);
  }

  private Invocation run(String... flags) {
    Stream<Object> files = Stream.of("diff", folder.resolve("a.json"), folder.resolve("b.json"));
    return Invocation.of(Stream.concat(files, Arrays.stream(flags)).toArray());
  }
}
