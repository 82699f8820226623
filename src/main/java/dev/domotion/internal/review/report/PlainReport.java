package dev.domotion.internal.review.report;

import dev.domotion.internal.review.store.CauseGroup;
import dev.domotion.internal.review.store.Entry;
import dev.domotion.internal.review.store.StoredPicture;
import dev.domotion.internal.review.store.StoredRun;
import dev.domotion.internal.verdict.results.Cause;
import dev.domotion.internal.verdict.results.Check;
import dev.domotion.internal.verdict.results.FileRole;
import dev.domotion.internal.verdict.results.Result;
import dev.domotion.internal.verdict.results.Status;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The report as a document that needs no script, and reads well with no style sheet either. */
final class PlainReport {
  /**
   * Without scripts a browser ignores {@code loading=lazy} and fetches every picture at once, so
   * results past this many link to their pictures. Failures come first, and always show theirs.
   */
  private static final int MAX_ILLUSTRATED = 300;

  /** For a browser that got no style sheet. */
  private static final int THUMBNAIL_WIDTH = 480;

  private final StoredRun run;
  private final ApproveCommandLine commands;
  private final String query;

  PlainReport(StoredRun run, ApproveCommandLine commands, String query) {
    this.run = run;
    this.commands = commands;
    this.query = query;
  }

  String html() {
    Html index = Html.of("nav").with("aria-label", "Statuses");
    StringBuilder sections = new StringBuilder();
    int position = 0;
    for (Status status : Status.values()) {
      List<Entry> entries = run.with(status);
      if (entries.isEmpty()) {
        continue;
      }
      String anchor = "status:" + status.word();
      String count = entries.size() + " " + status.word();
      index.add(
          Html.of("a")
              .with("href", "#" + anchor)
              .with("class", "badge " + status.word())
              .text(count));
      index.text(" ");
      sections.append('\n').append(Html.of("h2").with("id", anchor).text(count));
      for (Entry entry : entries) {
        boolean illustrated = position++ < MAX_ILLUSTRATED || status == Status.FAILED;
        sections.append('\n').append(article(entry, illustrated));
      }
    }
    return index + groups() + sections;
  }

  private String groups() {
    List<CauseGroup> groups = GroupWording.worthListing(run);
    Html list = Html.of("ul").with("class", "changes");
    for (CauseGroup group : groups) {
      Html item = Html.of("li").with("class", group.base() == null ? "" : "further");
      item.add(Html.of("b").text(GroupWording.line(group, text -> text)));
      Html members = Html.of("details").add(Html.of("summary").text(GroupWording.members(group)));
      group
          .entries()
          .forEach(
              entry ->
                  members
                      .add(Html.of("a").with("href", Links.fragment(entry.id())).text(entry.id()))
                      .text(" "));
      item.add(members);
      if (group.shared()) {
        item.add(
            Html.of("p").text("To accept them: ").add(Html.of("code").text(commands.of(group))));
      }
      list.add(item);
    }
    return groups.isEmpty() ? "" : "\n" + list;
  }

  private Html article(Entry entry, boolean illustrated) {
    Result result = entry.result();
    String status = result.status().word();
    Html article = Html.of("article").with("id", entry.id());
    article.add(
        Html.of("h3")
            .add(Html.of("span").with("class", "badge " + status).text(status))
            .text(" ")
            .add(Html.of("a").with("href", Links.fragment(entry.id())).text(entry.id())));
    if (!result.message().isEmpty()) {
      article.add(Html.of("p").with("class", "message").text(result.message()));
    }
    if (!result.causes().isEmpty()) {
      article.add(causes(result.causes()));
    }
    result.notes().forEach(note -> article.add(Html.of("p").text(note)));
    Html figures = Html.of("div").with("class", "figures");
    entry
        .pictures()
        .forEach((role, picture) -> figures.add(figure(result, role, picture, illustrated)));
    article.add(figures);
    list(
        article,
        "Changed regions",
        result.regions().stream().map(region -> region.kind() + ": " + region.summary()).toList());
    list(
        article,
        "Patches",
        result.patches().stream()
            .map(patch -> patch.reason() + " at " + patch.box().x() + ", " + patch.box().y())
            .toList());
    list(article, "Warnings", result.warnings());
    if (entry.candidate()) {
      article.add(
          Html.of("p").text("To accept it: ").add(Html.of("code").text(commands.of(entry))));
    }
    return article;
  }

  private static Html causes(List<Cause> causes) {
    Html table =
        Html.of("table")
            .add(row("th", List.of("Element", "Property", "Before", "After", "Source")));
    for (Cause cause : causes) {
      table.add(
          row(
              "td",
              List.of(
                  cause.element(),
                  cause.property(),
                  cause.before(),
                  cause.after(),
                  Stream.of(cause.source(), cause.effects())
                      .filter(part -> !part.isEmpty())
                      .collect(Collectors.joining("; ")))));
    }
    return table;
  }

  private static Html row(String cell, List<String> texts) {
    Html row = Html.of("tr");
    texts.forEach(text -> row.add(Html.of(cell).text(text)));
    return row;
  }

  private Html figure(Result result, FileRole role, StoredPicture picture, boolean illustrated) {
    String url = Links.path(picture.path()) + query;
    String caption = caption(result.check(), role);
    Html link = Html.of("a").with("href", url);
    if (!illustrated) {
      return Html.of("span").add(link.text(caption)).text(" ");
    }
    Html image = Html.of("img").with("src", url).with("loading", "lazy");
    image.with("alt", caption + " of " + result.name());
    if (picture.width() > 0) {
      int width = Math.min(picture.width(), THUMBNAIL_WIDTH);
      image.with("width", width).with("height", (long) picture.height() * width / picture.width());
    }
    return Html.of("figure").add(Html.of("figcaption").text(caption)).add(link.add(image));
  }

  private static String caption(Check check, FileRole role) {
    return switch (role) {
      case BASELINE_PNG -> "Baseline";
      case BASELINE_SVG -> "Baseline SVG";
      case ACTUAL_PNG -> check == Check.DRAWING ? "Chromium" : "Actual";
      case ACTUAL_SVG -> check == Check.DRAWING ? "SVG" : "Actual SVG";
      case DIFF_PNG -> "Difference";
    };
  }

  private static void list(Html parent, String heading, List<String> items) {
    if (!items.isEmpty()) {
      Html list = Html.of("ul");
      items.forEach(item -> list.add(Html.of("li").text(item)));
      parent.add(Html.of("h4").text(heading)).add(list);
    }
  }
}
