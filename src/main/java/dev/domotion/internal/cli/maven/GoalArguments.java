package dev.domotion.internal.cli.maven;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.maven.plugin.MojoFailureException;

/** Splits {@code -Dargs} into words. Quotes group; a backslash is itself, for Windows's paths. */
final class GoalArguments {
  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"|'([^']*)'");
  private static final Pattern WORD =
      Pattern.compile("\\G\\s*((?:[^\\s\"']+|" + QUOTED + ")++)(?=\\s|$)");

  private GoalArguments() {}

  static List<String> split(String text) throws MojoFailureException {
    List<String> words = new ArrayList<>();
    Matcher word = WORD.matcher(text);
    int end = 0;
    while (word.find()) {
      words.add(QUOTED.matcher(word.group(1)).replaceAll("$1$2"));
      end = word.end();
    }
    if (!text.substring(end).isBlank()) {
      throw new MojoFailureException(
          "-Dargs has a quote that is never closed, in: " + text.substring(end).strip());
    }
    return words;
  }
}
