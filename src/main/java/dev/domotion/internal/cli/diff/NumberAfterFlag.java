package dev.domotion.internal.cli.diff;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Lets the switches that BlazeDiff gives a number take one. A file of that name stays a file. */
@SuppressWarnings("JdkObsolete") // Picocli's interface has the Stack.
final class NumberAfterFlag {
  private NumberAfterFlag() {}

  /** {@code --downsample 0} and {@code --downsample 1}. */
  static final class OffOrOn implements IParameterPreprocessor {
    @Override
    public boolean preprocess(
        Stack<String> rest, CommandSpec command, ArgSpec flag, Map<String, Object> info) {
      if (!isNext(rest)) {
        return false;
      }
      String number = rest.pop();
      if (!number.matches("[01]")) {
        throw new ParameterException(
            command.commandLine(), "--downsample takes 0 or 1, not " + number + ".");
      }
      if (number.equals("1") && "=".equals(info.get("separator"))) {
        rest.push("true");
      }
      return number.equals("0");
    }
  }

  /** {@code -a 0.5}, which is {@code --alpha 0.5}. */
  static final class Alpha implements IParameterPreprocessor {
    @Override
    public boolean preprocess(
        Stack<String> rest, CommandSpec command, ArgSpec flag, Map<String, Object> info) {
      if (!isNext(rest)) {
        return false;
      }
      rest.push("--alpha");
      return true;
    }
  }

  private static boolean isNext(List<String> stack) {
    String next = stack.isEmpty() ? "" : stack.get(stack.size() - 1);
    return next.matches("\\d*\\.?\\d+") && !Files.exists(Path.of(next));
  }
}
