package dev.domotion.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.domotion.animate.AnimatedSvg;
import dev.domotion.animate.Animation;
import dev.domotion.animate.AnimationConfig;
import dev.domotion.error.DomotionException;
import dev.domotion.export.ExportFormat;
import dev.domotion.internal.browser.visit.Source;
import dev.domotion.internal.draw.export.Exports;
import dev.domotion.internal.support.io.Texts;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code domotion animate}: a config file to one looping SVG. */
@Command(
    name = "animate",
    description = "Make one looping SVG of the frames in a config file.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class AnimateCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "CONFIG",
      description = "A JSON file that lists the frames.")
  private @Nullable Path file;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "The SVG, or - for standard output. Default: the config's \"output\", else beside the config.")
  private @Nullable Path output;

  @Option(
      names = "--optimize",
      description = "Make the SVG smaller, at the cost of readable diffs.")
  private boolean optimize;

  @Option(names = "--warnings", description = "List what was patched from the screenshots.")
  private boolean allWarnings;

  @Option(names = "--schema", description = "Print the JSON Schema of a config and exit.")
  private boolean schema;

  @Override
  public Integer call() {
    try (Terminal terminal = new Terminal(spec.commandLine().getErr())) {
      if (schema) {
        terminal.emit(Texts.resource(Animation.class, "animation.schema.json").getBytes(UTF_8));
        return ExitCode.OK;
      }
      if (file == null) {
        throw new ParameterException(spec.commandLine(), "Name a config file.");
      }
      AnimationConfig config;
      Path target;
      try {
        config = AnimationConfig.read(file);
        target = target(file, config);
      } catch (DomotionException e) {
        terminal.say(spec.qualifiedName() + ": " + e.getMessage());
        return ExitCode.USAGE;
      }
      Animation animation = optimize ? config.animation().withOptimize(true) : config.animation();
      write(animation.render(terminal::progress), target, terminal);
      return ExitCode.OK;
    }
  }

  private Path target(Path input, AnimationConfig config) {
    Path beside = input.resolveSibling(new Source.File(input, "").baseName() + ".svg");
    Path target = Optional.ofNullable(output).or(config::output).orElse(beside);
    String extension = Exports.extensionOf(target);
    if (Exports.isForeign(extension)
        || Exports.formatOf(extension) != ExportFormat.SVG
        || OutputFlags.isSame(input, target)) {
      throw new DomotionException(
          "An animation cannot be written to " + target + ". Name a .svg file.");
    }
    return target;
  }

  private void write(AnimatedSvg svg, Path target, Terminal terminal) {
    svg.warnings().forEach(warning -> terminal.say("Warning: " + warning));
    if (allWarnings) {
      svg.patchWarnings().forEach(warning -> terminal.say("Warning: " + warning));
    }
    if (OutputFlags.isStandardOutput(target)) {
      terminal.emit(svg.markup().getBytes(UTF_8));
    } else {
      svg.writeTo(target);
      terminal.wrote(target);
    }
  }
}
