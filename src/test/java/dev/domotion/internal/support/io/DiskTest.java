package dev.domotion.internal.support.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.commons.io.function.IORunnable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiskTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "UTF-32LE, true"
  })
  void textReadsTheSameHoweverItWasSaved(String charset, boolean marked) {
    Path file = folder.resolve("text");
    Disk.write(file, ((marked ? "\ufeff" : "") + "<p>é\r\n漢\r").getBytes(Charset.forName(charset)));

    assertThat(Disk.readText(file)).isEqualTo("<p>é\n漢\n");
  }

  @Test
  void aWriteMakesFoldersAndLeavesNoDraft() {
    Path file = folder.resolve("a/b/file");
    Disk.write(file, "old");
    Disk.write(file, "new");

    assertThat(file).hasContent("new");
    assertThat(file.getParent().toFile().list()).containsExactly("file");
  }

  @Test
  void errorsNameTheCause() {
    Disk.write(folder.resolve("file"), "");

    assertThatThrownBy(() -> Disk.read(folder.resolve("gone")))
        .hasMessageContainingAll("gone", "does not exist");
    assertThatThrownBy(() -> Disk.write(folder.resolve("file/inner"), ""))
        .hasMessageContaining("a folder is needed");
    assertThat(Disk.failure("write", folder, new IOException("No space left on device")))
        .hasMessageContaining("the disk is full");
  }

  @Test
  void theCacheDropsWhatWasUsedLongestAgo() {
    LruCache<String, String> cache = new LruCache<>(4, String::length);
    cache.put("a", "aa");
    cache.put("b", "bb");
    assertThat(cache.get("a")).isEqualTo("aa");
    cache.put("c", "c");

    assertThat(Stream.of("a", "b", "c").map(cache::get)).containsExactly("aa", null, "c");
  }

  @Test
  void aBlockedRenameIsTriedAgainButNotForEver() throws IOException {
    AtomicInteger attempts = new AtomicInteger();
    IORunnable blockedTwice =
        () -> {
          if (attempts.incrementAndGet() <= 2) {
            throw new AccessDeniedException("draft");
          }
        };

    Disk.retry(5, blockedTwice);
    assertThat(attempts.getAndSet(0)).isEqualTo(3);
    assertThatThrownBy(() -> Disk.retry(2, blockedTwice)).isInstanceOf(AccessDeniedException.class);
  }

  @Test
  void aRenameOfNothingIsNotTriedAgain() {
    AtomicInteger attempts = new AtomicInteger();
    IORunnable missing =
        () -> {
          attempts.incrementAndGet();
          throw new NoSuchFileException("draft");
        };

    assertThatThrownBy(() -> Disk.retry(5, missing)).isInstanceOf(NoSuchFileException.class);
    assertThat(attempts).hasValue(1);
  }
}
