package dev.domotion.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.domotion.image.Box;
import dev.domotion.image.Image;
import dev.domotion.internal.support.io.Disk;
import dev.domotion.testing.Player;
import dev.domotion.testing.TestBrowser;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class AnimateCommandTest {
  @RegisterExtension final TestBrowser browser = new TestBrowser();
  @TempDir Path folder;

  @Test
  void framesAreOpenedActedOnAndCaptured() {
    Disk.write(
        folder.resolve("pages/form.html"),
        """
        <style>body { margin: 0; height: 900px } div { position: absolute; width: 50px; height: 50px }
          #spot { left: 200px; top: 100px; background: #00f } #spot:hover { background: #ff0 }</style>
        <input onkeydown="if (event.key === 'Enter') document.body.style.background = this.value">
        <button onclick="localStorage.seen = 'Clicked'">Go</button><div id="spot"></div>
        <script>document.write(localStorage.seen ?? 'Fresh')</script>""");
    Disk.write(
        folder.resolve("demo.json"),
        """
        { "width": 400, "height": 300, "output": "out/demo.svg", "frames": [
          { "input": "pages/form.html", "duration": 1000, "wait": 0, "waitFor": "#spot", "selector": "body",
            "transition": { "type": "cut" }, "actions": [
              { "type": "click", "selector": "button" }, { "type": "fill", "selector": "input", "value": "lime" },
              { "type": "press", "key": "Enter" }, { "type": "scroll", "y": 20 },
              { "type": "hover", "selector": "#spot" }, { "type": "wait", "ms": 10 } ] },
          { "input": "pages/form.html", "duration": 1000, "wait": 0, "transition": { "type": "cut" } },
          { "input": "pages/form.html", "duration": 1000, "wait": 0, "scroll": [0, 60], "selector": "#spot" } ] }""");

    Invocation run = Invocation.of("animate", folder.resolve("demo.json"));

    assertThat(run.code()).as(run.err()).isZero();
    String markup = Disk.readText(folder.resolve("out/demo.svg"));
    assertThat(markup).as("storage carries over").contains("Clicked");
    Player player = new Player(browser.blank(TestBrowser.SMALL), markup);
    Image acted = player.at(500);
    assertThat(Player.color(acted, 10, 200) + Player.color(acted, 225, 81))
        .isEqualTo("#00ff00#ffff00");
    Image fresh = player.at(1500);
    assertThat(Player.color(fresh, 10, 200) + Player.color(fresh, 225, 149))
        .isEqualTo("#ffffff#0000ff");
    Image element = player.at(2500);
    assertThat(Player.color(element, 225, 39) + Player.color(element, 225, 40))
        .isEqualTo("#ffffff#0000ff");
  }

  @Test
  void aPhoneScalesAPageAsItsViewportAsks() {
    String marks =
        "<body style='margin:0'><p style='position:absolute;margin:0;left:%dpx;top:%<dpx;padding:%dpx;background:red'>";
    Disk.write(folder.resolve("desktop.html"), marks.formatted(800, 40));
    Disk.write(
        folder.resolve("large.html"),
        "<meta name=viewport content='initial-scale=5'>" + marks.formatted(20, 4));
    Disk.write(
        folder.resolve("demo.json"),
        """
        { "width": 245, "height": 300, "mobile": true, "frames": [
          { "input": "desktop.html", "duration": 700, "wait": 0 },
          { "input": "desktop.html", "duration": 700, "wait": 0, "selector": "p" },
          { "input": "large.html", "duration": 700, "wait": 0 } ] }""");

    Invocation run = Invocation.of("animate", folder.resolve("demo.json"));

    assertThat(run.code()).as(run.err()).isZero();
    Player player =
        new Player(browser.blank(TestBrowser.SMALL), Disk.readText(folder.resolve("demo.svg")));
    Box quarter = new Box(200, 200, 20, 20);
    assertThat(List.of(500, 1500, 2500))
        .map(time -> Player.boxOf(player.at(time), 0xff0000))
        .containsExactly(quarter, quarter, new Box(100, 100, 40, 40));
  }

  @Test
  void aConfigErrorExitsWithTwoAndWritesNothing() {
    Disk.write(folder.resolve("demo.json"), "{\n  \"widht\": 400\n}");

    Invocation run = Invocation.of("animate", folder.resolve("demo.json"));

    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("line 2, $.widht", "Did you mean \"width\"?");
    assertThat(folder.resolve("demo.svg")).doesNotExist();
    assertThat(Invocation.of("animate", folder.resolve("absent.json")).code()).isEqualTo(2);
  }
}
