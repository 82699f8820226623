package dev.domotion.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.BrowserContext;
import dev.domotion.Svg;
import dev.domotion.error.DomotionException;
import dev.domotion.internal.Bridge;
import dev.domotion.internal.animate.scroll.ScrollDemo;
import dev.domotion.internal.animate.scroll.ScrollPlan;
import dev.domotion.internal.animate.timeline.Composition;
import dev.domotion.internal.browser.visit.BrowserSession;
import dev.domotion.internal.browser.visit.Source;
import dev.domotion.internal.browser.visit.Tab;
import dev.domotion.internal.cli.OutputFlags.Job;
import dev.domotion.internal.support.io.Disk;
import dev.domotion.options.CaptureOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code domotion capture}: pages to SVG, to other formats, or to a scrolling demo. */
@Command(
    name = "capture",
    description = "Capture a page as SVG, PNG, JPEG, WebP or PDF, or as a scrolling demo.",
    abbreviateSynopsis = true,
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class CaptureCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description = "A URL, an HTML file, or - for standard input.")
  private List<String> inputs;

  @Mixin private OutputFlags output;
  @Mixin private PageFlags page;
  @Mixin private ContentFlags content;
  @Mixin private ScrollFlags scroll;

  @Option(names = "--warnings", description = "List what was patched from the screenshot.")
  private boolean allWarnings;

  @Override
  public Integer call() {
    try (Terminal terminal = new Terminal(spec.commandLine().getErr())) {
      List<Job> jobs = checkedJobs(terminal);
      int failures = 0;
      try (BrowserSession session = new BrowserSession()) {
        for (int i = 0; i < jobs.size(); i++) {
          String count = jobs.size() > 1 ? (i + 1) + "/" + jobs.size() + " " : "";
          terminal.progress("Capturing " + count + jobs.get(i).source());
          failures += attempt(jobs.get(i), session, terminal) ? 0 : 1;
        }
      }
      if (failures > 0 && jobs.size() > 1) {
        terminal.say(failures + " of " + jobs.size() + " inputs failed.");
      }
      return failures == 0 ? ExitCode.OK : ExitCode.SOFTWARE;
    }
  }

  /** Finds every usage error before a browser starts. */
  private List<Job> checkedJobs(Terminal terminal) {
    try {
      page.setup();
      output.format();
      output.exportOptions();
      captureOptions();
      if (scroll.plan().isPresent() && (output.needsStill() || content.wholePage())) {
        throw new IllegalArgumentException(
            "--scroll makes an SVG of the viewport. Leave out --full-page, --expanded, other formats, sizes and --background.");
      }
      if (inputs.indexOf("-") != inputs.lastIndexOf("-")) {
        throw new IllegalArgumentException("Standard input can be read only once. Give - once.");
      }
      return output.jobs(inputs.stream().map(CaptureCommand::source).toList(), terminal::say);
    } catch (IllegalArgumentException | DomotionException e) {
      throw new ParameterException(spec.commandLine(), e.getMessage(), e);
    }
  }

  /** A fault of one input is reported and the rest go on; a browser that cannot start ends all. */
  private boolean attempt(Job job, BrowserSession session, Terminal terminal) {
    try {
      job.source().check();
    } catch (DomotionException e) {
      return failed(job, e, terminal);
    }
    BrowserContext context = session.newContext(page.setup());
    try (context) {
      Consumer<String> warnings =
          warning -> terminal.say("Warning: " + job.source() + ": " + warning);
      Tab tab = page.open(context, job.source(), warnings);
      scroll
          .plan()
          .ifPresentOrElse(
              plan -> demo(plan, job, session, tab, terminal, warnings),
              () -> still(job, session, tab, terminal, warnings));
      return true;
    } catch (RuntimeException e) {
      return failed(job, e, terminal);
    }
  }

  private void still(
      Job job, BrowserSession session, Tab tab, Terminal terminal, Consumer<String> warnings) {
    Svg svg = content.capture(Bridge.domotion(session::hostOf), tab, captureOptions());
    // A page that goes on running would take processor time from the drawing.
    tab.page().close();
    terminal.progress(
        "Drawing %s×%s pixels of %s".formatted(svg.width(), svg.height(), job.source()));
    (allWarnings ? svg.warnings() : Bridge.shot(svg).capture().warnings()).forEach(warnings);
    if (job.file() == null) {
      terminal.emit(svg.export(output.format(), output.exportOptions()));
    } else {
      svg.writeTo(job.file(), output.exportOptions());
      terminal.wrote(job.file());
    }
  }

  private void demo(
      ScrollPlan plan,
      Job job,
      BrowserSession session,
      Tab tab,
      Terminal terminal,
      Consumer<String> warnings) {
    Composition demo =
        new ScrollDemo(tab, Bridge.domotion(session::hostOf), captureOptions(), terminal::progress)
            .record(plan, content.window(tab));
    demo.warnings().forEach(warnings);
    if (allWarnings) {
      demo.patchWarnings().forEach(warnings);
    }
    byte[] markup = demo.markup(output.exportOptions().optimize()).getBytes(UTF_8);
    if (job.file() == null) {
      terminal.emit(markup);
    } else {
      Disk.write(job.file(), markup);
      terminal.wrote(job.file());
    }
  }

  private CaptureOptions captureOptions() {
    return content.applyTo(page.captureOptions());
  }

  private boolean failed(Job job, RuntimeException error, Terminal terminal) {
    String message = Main.describe(error);
    String input = job.source().toString();
    terminal.say(
        spec.qualifiedName() + ": " + (message.contains(input) ? "" : input + ": ") + message);
    return false;
  }

  private static Source source(String input) {
    return input.equals("-")
        ? new Source.Piped(CaptureCommand::readStandardInput)
        : Source.parse(input, Path.of(""));
  }

  private static byte[] readStandardInput() {
    try {
      byte[] html = System.in.readAllBytes();
      if (html.length == 0) {
        throw new DomotionException("It is empty. Pipe HTML in, or name a file or a URL.");
      }
      return html;
    } catch (IOException e) {
      throw new DomotionException("Cannot read standard input: " + e.getMessage(), e);
    }
  }
}
