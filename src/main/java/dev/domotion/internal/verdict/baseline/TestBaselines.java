package dev.domotion.internal.verdict.baseline;

import dev.domotion.compare.Tolerance;
import dev.domotion.image.Image;
import dev.domotion.internal.draw.Shot;
import dev.domotion.internal.support.io.Heap;
import dev.domotion.internal.support.settings.Settings;
import dev.domotion.internal.support.settings.UpdateMode;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** The baselines of one execution of one test. It may be used from any thread. */
public final class TestBaselines {
  private final TestIdentity test;
  private final Tolerance testTolerance;
  private final Settings settings;
  private final BaselineClaims claims;
  private final Reporter reporter;
  private final AtomicInteger unnamed = new AtomicInteger();
  private final Set<SnapshotName> used = ConcurrentHashMap.newKeySet();
  private final Map<Shot, String> titles = Collections.synchronizedMap(new WeakHashMap<>());
  private volatile String source = "";
  private volatile boolean drawsAll;

  TestBaselines(
      TestIdentity test,
      Tolerance tolerance,
      Settings settings,
      BaselineClaims claims,
      Reporter reporter) {
    this.test = test;
    this.testTolerance = tolerance;
    this.settings = settings;
    this.claims = claims;
    this.reporter = reporter;
  }

  /** Has the SVGs that this test records carry a hash of their page's source, as data-source. */
  public TestBaselines withSource(String hash) {
    source = hash;
    return this;
  }

  /**
   * Says whether each capture will be drawn, so that leaving its page unread would save nothing.
   */
  public TestBaselines drawingAll(boolean all) {
    drawsAll = all;
    return this;
  }

  /** The pictures that a capture of this test can be known by. */
  public ClassBaselines known() {
    return drawsAll || settings.update() == UpdateMode.ALL || AnimatingTests.include(test)
        ? ClassBaselines.none()
        : ClassBaselines.in(
            BaselineStore.resolve(claims.folder(), SnapshotName.folderName(test.qualifiedClass())));
  }

  /** Checks a plain image against its baseline. */
  public void check(byte[] png, Image image, Expectation expectation) {
    check(new PlainImage(png, image, List.of()), name(expectation), expectation);
  }

  /** Checks a capture against its baseline. */
  public void check(Shot shot, Expectation expectation) {
    SnapshotName name = name(expectation);
    titles.put(shot, name.title());
    Candidate candidate =
        shot.pixelsOnly()
            ? new PlainImage(
                shot.capture().screenshot(), shot.screenshot(), shot.capture().warnings())
            : new CapturedPage(shot, source);
    shot.host()
        .inOneSitting(
            () -> {
              Heap.guard(() -> check(candidate, name, expectation));
              return candidate;
            });
  }

  /** Checks a capture's vector drawing against its screenshot; see {@link DrawingCheck}. */
  public void checkDrawing(Shot shot, @Nullable Tolerance tolerance) {
    new DrawingCheck(shot, tolerance)
        .verify(titles.getOrDefault(shot, SnapshotName.of(test, test.method()).title()), reporter);
  }

  private void check(Candidate candidate, SnapshotName name, Expectation expectation) {
    BaselineCheck check =
        new BaselineCheck(
            name.title(),
            BaselineStore.resolve(claims.folder(), name.path()),
            candidate,
            expectation.tolerance().over(testTolerance),
            reporter);
    if (expectation.negated()) {
      check.requireChange();
      return;
    }
    claims.claim(test, name);
    UpdateMode update = settings.update();
    boolean recordsMissing = update != UpdateMode.NONE || !settings.ci();
    check.requireMatch(
        new BaselineCheck.Rights(update, recordsMissing, !used.add(name)),
        () -> claims.checkNoTwin(name));
  }

  /** Unnamed snapshots are counted. A negation takes no number: it means the last of them. */
  private SnapshotName name(Expectation expectation) {
    String given = expectation.name();
    if (given != null) {
      return SnapshotName.of(test, given);
    }
    int number = expectation.negated() ? unnamed.get() : unnamed.incrementAndGet();
    return SnapshotName.of(test, number <= 1 ? test.method() : test.method() + "-" + number);
  }
}
