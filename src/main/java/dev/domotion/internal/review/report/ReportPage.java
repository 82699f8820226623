package dev.domotion.internal.review.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.domotion.internal.review.store.CauseGroup;
import dev.domotion.internal.review.store.Entry;
import dev.domotion.internal.review.store.OutputFolder;
import dev.domotion.internal.review.store.RunJson;
import dev.domotion.internal.review.store.StoredRun;
import dev.domotion.internal.support.io.Texts;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Fills in {@code report.html}. The page holds every result twice: as plain HTML, and as data from
 * which the script, where it may run, builds the interactive report instead.
 */
public final class ReportPage {
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

  private ReportPage() {}

  /** The page that the review server shows; each of its requests ends in {@code query}. */
  public static String forReview(StoredRun run, OutputFolder folder, String query) {
    return fill(run, OutputFolder.FILES, folder.root(), query);
  }

  /** The page that opens from disk, with its style sheet and script in the folder {@code files}. */
  static String forDisk(StoredRun run, String files, Path output) {
    return fill(run, files, output, "");
  }

  private static String fill(StoredRun run, String files, Path output, String query) {
    ApproveCommandLine commands = new ApproveCommandLine(output, run.origins());
    Map<String, String> slots =
        Map.of(
            "title", Html.escape(run.title()),
            "counts", SummaryLine.counts(run),
            "files", Links.path(files),
            "query", Html.escape(query),
            "plain", new PlainReport(run, commands, query).html(),
            "data", data(run, commands, query));
    return SLOT.matcher(Texts.resource(ReportPage.class, "report.html"))
        .replaceAll(
            slot -> Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1)))));
  }

  private static String data(StoredRun run, ApproveCommandLine commands, String query) {
    ObjectNode data = RunJson.MAPPER.createObjectNode();
    data.put("query", query)
        .put("approveStart", commands.start())
        .put("approveAll", commands.all())
        .put("approveOption", commands.option());
    ArrayNode groups = data.putArray("groups");
    for (CauseGroup group : CauseGroup.of(run)) {
      if (group.base() != null || (group.entries().size() > 1 && !group.keys().isEmpty())) {
        groups.add(tree(group, commands));
      }
    }
    var results = data.putArray("results");
    for (Entry entry : run.entries()) {
      results.add(
          RunJson.tree(entry)
              .put("headline", Wording.headline(entry.result()))
              .put("key", entry.key())
              .put("word", ApproveCommandLine.word(entry))
              .put("approve", entry.candidate() ? commands.of(entry) : ""));
    }
    // HTML 4.12.1.3: no "<" may stand in a script element, or "</script" or "<!--" could end it.
    return data.toString().replace("<", "\\u003c");
  }

  private static ObjectNode tree(CauseGroup group, ApproveCommandLine commands) {
    CauseGroup base = group.base();
    ObjectNode tree =
        RunJson.tree(group)
            .put("base", base == null ? "" : base.id())
            .put("title", GroupWording.title(group))
            .put("afterBase", GroupWording.afterBase(group, text -> text))
            .put("approve", group.approvable() ? commands.of(group) : "");
    return tree.set("causes", RunJson.MAPPER.valueToTree(group.ownCauses()));
  }
}
