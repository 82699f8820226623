package dev.domotion.internal.animate.timeline;

import dev.domotion.internal.draw.optimize.References;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Confines the CSS of a {@link ForeignSvg} to a group whose class is the namespace. */
final class StyleScope {
  private static final Pattern COMMENT_OR_IMPORT =
      Pattern.compile(
          "(?is)/\\*.*?\\*/|@(?:import|namespace|charset)(?:\"[^\"]*\"|'[^']*'|\\([^)]*\\)|[^;])*+;?");
  private static final Pattern OUTSIDE_LINK =
      Pattern.compile(
          "(?i)url\\((?!\\s*['\"]?(?:#|data:))[^)]*\\)?|(?:image-set|image|src)\\([^)]*\\)?");
  private static final Pattern KEYFRAMES = Pattern.compile("@(?:-webkit-)?keyframes\\s+([\\w-]+)");
  private static final Pattern ANIMATION = Pattern.compile("(animation(?:-name)?\\s*:)([^;}]*)");
  private static final Pattern WORD = Pattern.compile("[\\w-]+");
  private static final Pattern BLOCK = Pattern.compile("([^{}]*)([{}])");
  private static final Pattern TOP_LEVEL_COMMA = Pattern.compile(",(?![^(\\[]*[)\\]])");

  private final String namespace;
  private final Set<String> keyframes;

  StyleScope(String namespace, List<String> sheets) {
    this.namespace = namespace;
    this.keyframes =
        KEYFRAMES
            .matcher(String.join("\n", sheets))
            .results()
            .map(rule -> rule.group(1))
            .collect(Collectors.toSet());
  }

  /** What an id or the name of some keyframes becomes. */
  String name(String own) {
    return namespace + "_" + own;
  }

  /** CSS without addresses of other files, and without the escapes that could disguise one. */
  static String withoutLinks(String css) {
    return OUTSIDE_LINK.matcher(css.replace("\\", "")).replaceAll("none");
  }

  /** A list of declarations, as in a {@code style} attribute. Its ids are left as they are. */
  String declarations(String css) {
    return ANIMATION
        .matcher(withoutLinks(css))
        .replaceAll(
            animation ->
                Matcher.quoteReplacement(animation.group(1) + renameKeyframes(animation.group(2))));
  }

  /** A whole style sheet. */
  String sheet(String css) {
    StringBuilder scoped = new StringBuilder();
    // For each open block, whether it holds rules, as @media does, and not declarations.
    Deque<Boolean> open = new ArrayDeque<>();
    Matcher block = BLOCK.matcher(COMMENT_OR_IMPORT.matcher(css.replace("\\", "")).replaceAll(""));
    while (block.find()) {
      String text = block.group(1).strip();
      if (block.group(2).equals("}")) {
        open.poll();
        scoped.append(References.renameUrls(declarations(text), this::name)).append('}');
      } else {
        boolean topLevel = open.isEmpty() || open.element();
        scoped.append(topLevel ? prelude(text) : withoutLinks(text)).append('{');
        open.push(topLevel && text.matches("(?s)@(?:media|supports|layer|container).*"));
      }
    }
    return scoped.toString();
  }

  private String prelude(String text) {
    if (text.startsWith("@")) {
      return KEYFRAMES.matcher(withoutLinks(text)).replaceAll("@keyframes " + name("$1"));
    }
    return Arrays.stream(TOP_LEVEL_COMMA.split(text))
        .map(selector -> selector.strip().replaceAll("#(?![^\\[]*\\])", "#" + name("")))
        .map(
            selector ->
                "."
                    + namespace
                    + (selector.startsWith(":root")
                        ? selector.replace(":root", ">svg")
                        : " " + selector))
        .collect(Collectors.joining(","));
  }

  private String renameKeyframes(String value) {
    return WORD.matcher(value)
        .replaceAll(word -> keyframes.contains(word.group()) ? name(word.group()) : word.group());
  }
}
