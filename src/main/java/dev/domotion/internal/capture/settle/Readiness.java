package dev.domotion.internal.capture.settle;

import com.microsoft.playwright.Page;
import dev.domotion.error.DomotionException;
import dev.domotion.internal.browser.LocalFiles;
import dev.domotion.internal.capture.agent.Agents;
import dev.domotion.internal.capture.agent.Deadline;
import dev.domotion.internal.capture.agent.PageStatus;
import dev.domotion.options.CaptureOptions;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Waits for what a page has under way. What the picture is known to lack, such as a font, must
 * arrive within the time-out. What only may change it, such as a request or a timer, gets a short
 * wait and fails nothing.
 */
final class Readiness {
  private static final int POLL_MILLIS = 15;
  private static final int MAX_NAMED = 5;

  private final Page page;
  private final Agents agents;
  private final CaptureOptions options;
  private final Deadline deadline;
  private final Patience patience;
  private final PendingRequests requests;
  private boolean moved;
  private boolean stopped;
  private @Nullable String problem;
  private @Nullable PageStatus latest;

  Readiness(Page page, Agents agents, CaptureOptions options, Deadline deadline) {
    this.page = page;
    this.agents = agents;
    this.options = options;
    this.deadline = deadline;
    this.patience = new Patience(options.timeout());
    this.requests = new PendingRequests(page);
  }

  PageStatus poll() {
    return note(agents.poll());
  }

  /** A poll after a take, which from now on awaits some images, by their document's address. */
  PageStatus review(Map<String, List<String>> cssImages) {
    return note(agents.review(cssImages));
  }

  PageStatus latest() {
    return latest == null ? poll() : latest;
  }

  /** Returns once nothing more is worth waiting for. */
  PageStatus await() {
    return await(poll());
  }

  PageStatus await(PageStatus start) {
    PageStatus status = start;
    while (!gaveUp()) {
      if (!status.pending().isEmpty()) {
        if (deadline.passed()) {
          giveUp("loading", status.pending());
        } else {
          status = pollSoon();
        }
        continue;
      }
      List<String> hopes =
          patience.forWhich(concat(Stream.of(status.expected(), requests.recent(status))));
      if (hopes.isEmpty()) {
        break;
      }
      long before = System.nanoTime();
      status = deadline.excluding(this::pollSoon);
      patience.spend(hopes, Duration.ofNanos(System.nanoTime() - before));
      moved = true;
    }
    return status;
  }

  /** As {@link #await()}, for work that the capture itself has just set off. */
  PageStatus awaitAnew() {
    patience.renew();
    return await();
  }

  /** Does work whose time does not count towards the time-out. */
  <T> T untimed(Supplier<T> work) {
    return deadline.excluding(work);
  }

  /** What the page has not finished, in phrases for a message. */
  List<String> outstanding(PageStatus status) {
    return concat(
        Stream.of(status.pending(), requests.all(status), status.expected(), status.distant()));
  }

  /** Whether the page has done anything, or was waited for, since the last call. */
  boolean takeMoved() {
    boolean result = moved;
    moved = false;
    return result;
  }

  /** Whether an animation has been brought to rest during this capture. */
  boolean stopped() {
    return stopped;
  }

  PendingRequests requests() {
    return requests;
  }

  boolean gaveUp() {
    return problem != null;
  }

  /** Why the capture gave up, if it did and may go on all the same. */
  Optional<String> warning() {
    return Optional.ofNullable(problem);
  }

  void giveUp(String doing, List<String> things) {
    String named = String.join(", ", things.subList(0, Math.min(things.size(), MAX_NAMED)));
    String more = things.size() > MAX_NAMED ? " and " + (things.size() - MAX_NAMED) + " more" : "";
    problem =
        LocalFiles.shorten(
            "The page did not settle within %s. Still %s: %s%s"
                .formatted(Deadline.describe(options.timeout()), doing, named, more));
    if (options.failOnTimeout()) {
      throw new DomotionException(
          problem
              + ".\nLeave it out with CaptureOptions.withMask, withHidden or withRemoved, allow more"
              + " time with withTimeout, or capture the page as it is with withFailOnTimeout(false).");
    }
  }

  private PageStatus pollSoon() {
    page.waitForTimeout(POLL_MILLIS);
    return poll();
  }

  private PageStatus note(PageStatus status) {
    latest = status;
    moved |= status.moved();
    stopped |= status.stopped();
    return status;
  }

  private static List<String> concat(Stream<List<String>> lists) {
    return lists.flatMap(List::stream).map(LocalFiles::shorten).distinct().toList();
  }
}
