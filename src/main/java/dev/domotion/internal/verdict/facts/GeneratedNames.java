package dev.domotion.internal.verdict.facts;

import java.util.regex.Pattern;

/** Recognises the classes and ids that a build or a framework makes up, and changes at will. */
public final class GeneratedNames {
  private static final Pattern GENERATED =
      Pattern.compile(
          // React's useId and its like
          ".*[:«»].*\\d.*[:«»].*|[:«_][rR]_?\\w{1,6}[:»_]"
              // Emotion, styled-components, Svelte, JSS, Astro, React Native, numbered widgets
              + "|(css|sc|svelte|astro|jsx|emotion|r)-[a-zA-Z\\d]{5,}(-.*)?|jss\\d+|(mui|ember|ng-tns-c|cdk-\\D+|mat-\\D+)-?\\d+.*"
              // CSS modules: a last piece that mixes letters with digits or cases
              + "|.*[_-](?=[a-z]*[A-Z\\d])(?=.*[a-zA-Z]\\d*[a-zA-Z])(?![A-Z]?[a-z]+([A-Z][a-z]+)*\\d*$)[a-zA-Z\\d]{5,10}(_\\d+)?"
              + "|(?![A-Z]?[a-z]{2,}([A-Z][a-z]{2,})*$)(?=.*[a-z])(?=.*[A-Z])[a-zA-Z]{5,8}");

  private GeneratedNames() {}

  public static boolean includes(String name) {
    return name.length() < 200 && GENERATED.matcher(name).matches();
  }
}
