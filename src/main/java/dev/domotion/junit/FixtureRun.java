package dev.domotion.junit;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assumptions.abort;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.domotion.Domotion;
import dev.domotion.Svg;
import dev.domotion.error.DomotionException;
import dev.domotion.internal.browser.LocalFiles;
import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.support.io.Hashes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.function.Executable;

/** The test of one fixture file. */
final class FixtureRun implements Executable {
  private final String name;
  private final Path file;
  private final Fixture fixture;
  private @Nullable TestPage testPage;
  private @Nullable Domotion domotion;

  FixtureRun(String name, Path file, Fixture fixture) {
    this.name = name;
    this.file = file;
    this.fixture = fixture;
  }

  /** JUnit passes a dynamic test no parameters, so the extension hands them over before it runs. */
  void equip(TestPage testPage, Domotion domotion) {
    this.testPage = testPage;
    this.domotion = domotion;
  }

  /** What the baselines record of their source, by which {@code stale} knows that it changed. */
  String sourceHash() {
    return Hashes.sha256(Disk.readText(file));
  }

  boolean checksDrawing() {
    return !fixture.patchesAllowed();
  }

  @Override
  public void execute() throws Throwable {
    fixture.skipReason().ifPresent(reason -> abort(reason));
    if (testPage == null || domotion == null) {
      throw new DomotionException(
          "The tests of Fixtures.in() must be returned, as they are, from a @TestFactory method.");
    }
    Page page = testPage.page();
    LocalFiles.open(page, file);
    if (!fixture.pause().isZero()) {
      page.waitForTimeout((double) fixture.pause().toMillis());
    }
    fixture.setUp().accept(page);

    checkAll(domotion, page);
  }

  /** Every snapshot is judged, so that one run reports, and can approve, all that changed. */
  private void checkAll(Domotion camera, Page page) throws Throwable {
    List<Executable> checks = new ArrayList<>();
    checks.add(() -> check(name, captureTarget(camera, page)));
    int unnamed = 0;
    for (Locator element : page.locator("[data-snap]").all()) {
      String snap = Objects.requireNonNullElse(element.getAttribute("data-snap"), "").strip();
      String part = name + "." + (snap.isEmpty() ? String.valueOf(++unnamed) : snap);
      checks.add(() -> check(part, camera.capture(element, fixture.options())));
    }
    if (checks.size() == 1) {
      // Unwrapped, a failure keeps the files that an IDE offers to compare.
      checks.get(0).execute();
    } else {
      assertAll(name, checks);
    }
  }

  private Svg captureTarget(Domotion camera, Page page) {
    for (String selector : fixture.targets()) {
      Locator target = page.locator(selector);
      if (target.count() > 0) {
        return camera.capture(target.first(), fixture.options());
      }
    }
    if (fixture.strictTarget()) {
      throw new DomotionException(
          "%s has no element that matches %s. Add one, or override the fixture's target."
              .formatted(file, String.join(" or ", fixture.targets())));
    }
    boolean clipped = fixture.options().clip().isPresent();
    return camera.capture(page, clipped ? fixture.options() : fixture.options().withFullPage(true));
  }

  private void check(String snapshot, Svg svg) {
    svg.assertThat().matchesBaseline(snapshot, fixture.tolerance());
    if (checksDrawing()) {
      svg.assertThat().matchesScreenshot();
    }
  }
}
