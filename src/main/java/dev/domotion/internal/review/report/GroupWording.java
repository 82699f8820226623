package dev.domotion.internal.review.report;

import dev.domotion.internal.review.store.CauseGroup;
import dev.domotion.internal.review.store.Entry;
import dev.domotion.internal.review.store.StoredRun;
import dev.domotion.internal.support.io.Words;
import dev.domotion.internal.verdict.results.Cause;
import dev.domotion.internal.verdict.results.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** What a group of results is called, wherever it is listed. */
public final class GroupWording {
  /** More causes or results than this are counted, not named. */
  static final int MAX_NAMED = 3;

  private GroupWording() {}

  /** Such as {@code 1 snapshot: that, and button.buy removed}, for the line after its base's. */
  static String line(CauseGroup group, UnaryOperator<String> quoted) {
    return count(group) + ": " + afterBase(group, quoted);
  }

  /**
   * Such as {@code 39 snapshots: nav.site-header background-color}, with no other line to lean on.
   */
  public static String wholeLine(CauseGroup group) {
    return count(group) + ": " + Wording.oneLine(title(group));
  }

  /** Such as {@code nav.site-header background-color}. */
  public static String title(CauseGroup group) {
    return list(group, group.causes(), new ArrayList<>(), text -> text);
  }

  /** The title in which "that" stands for the causes of the group's base. */
  static String afterBase(CauseGroup group, UnaryOperator<String> quoted) {
    return list(
        group,
        group.ownCauses(),
        new ArrayList<>(group.base() == null ? List.of() : List.of("that")),
        quoted);
  }

  /** Such as {@code nav.site-header background-color}. */
  public static String name(Cause cause) {
    return cause.subject() + " " + cause.property();
  }

  /** Tells groups of one title apart: such as {@code " (#fff → #eee)"}, or empty. */
  public static String values(CauseGroup group) {
    String values =
        group.causes().stream()
            .limit(MAX_NAMED)
            .map(Wording::values)
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining("; "));
    return values.isEmpty() ? "" : " (" + Wording.oneLine(values) + ")";
  }

  /** The first few results, and how many follow. */
  public static String members(CauseGroup group) {
    return members(group, Wording::oneLine);
  }

  static String members(CauseGroup group, UnaryOperator<String> quoted) {
    int more = group.entries().size() - MAX_NAMED;
    return group.entries().stream()
            .limit(MAX_NAMED)
            .map(Entry::id)
            .map(quoted)
            .collect(Collectors.joining(", "))
        + (more > 0 ? String.format(Locale.ROOT, " and %,d more", more) : "");
  }

  /** The groups with which a summary leads. One failure, or only ones without causes, need none. */
  static List<CauseGroup> worthListing(StoredRun run) {
    List<CauseGroup> groups = CauseGroup.of(run);
    return run.with(Status.FAILED).size() > 1 && !groups.get(0).keys().isEmpty()
        ? groups
        : List.of();
  }

  private static String count(CauseGroup group) {
    return Words.count(group.entries().size(), "snapshot");
  }

  private static String list(
      CauseGroup group, List<Cause> causes, List<String> parts, UnaryOperator<String> quoted) {
    if (group.keys().isEmpty()) {
      return "other failures";
    }
    causes.stream().limit(MAX_NAMED).map(GroupWording::name).map(quoted).forEach(parts::add);
    if (causes.size() > MAX_NAMED) {
      parts.add(Words.count(causes.size() - MAX_NAMED, "more change"));
    }
    if (!group.approvable()) {
      parts.add("unexplained changes");
    }
    String last = parts.remove(parts.size() - 1);
    return parts.isEmpty() ? last : String.join(", ", parts) + ", and " + last;
  }
}
