package dev.domotion.internal.review.report;

import dev.domotion.internal.review.store.CauseGroup;
import dev.domotion.internal.review.store.OutputFolder;
import dev.domotion.internal.review.store.StoredRun;
import dev.domotion.internal.support.io.Words;
import dev.domotion.internal.verdict.results.Cause;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The lines before a run's last: each change once, with the snapshots that it failed. */
public final class GroupLines {
  private static final int MAX_GROUPS = 10;

  private GroupLines() {}

  /** None where there is nothing to group. */
  public static List<String> of(StoredRun run, OutputFolder folder) {
    ApproveCommandLine commands = new ApproveCommandLine(folder.root(), run.origins());
    List<CauseGroup> groups = GroupWording.worthListing(run);
    List<String> lines = new ArrayList<>();
    for (CauseGroup group : groups.subList(0, Math.min(groups.size(), MAX_GROUPS))) {
      String indent = group.base() == null ? "" : "  ";
      lines.add(indent + GroupWording.line(group, Wording::oneLine));
      group.ownCauses().stream()
          .limit(GroupWording.MAX_NAMED)
          .forEach(cause -> lines.add(indent + "    " + detail(cause)));
      lines.add(indent + "    In " + GroupWording.members(group));
      if (group.shared()) {
        lines.add(indent + "    To accept them: " + commands.of(group));
      }
    }
    if (groups.size() > MAX_GROUPS) {
      int rest = groups.stream().skip(MAX_GROUPS).mapToInt(group -> group.entries().size()).sum();
      lines.add(Words.count(rest, "more snapshot") + ", in the report");
    }
    return lines;
  }

  private static String detail(Cause cause) {
    return Wording.parts(cause).map(Wording::oneLine).collect(Collectors.joining("   "));
  }
}
