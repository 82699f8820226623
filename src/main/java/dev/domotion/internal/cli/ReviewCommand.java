package dev.domotion.internal.cli;

import dev.domotion.internal.review.approve.Checkout;
import dev.domotion.internal.review.approve.ReviewServer;
import dev.domotion.internal.review.store.OutputFolder;
import dev.domotion.internal.review.store.StoredRun;
import java.io.PrintWriter;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code domotion review}. */
@Command(
    name = "review",
    description = "Serve the last run's report on this machine, with approve and undo buttons.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class ReviewCommand implements Runnable {
  private static final int MAX_PORT = 65_535;

  @Option(names = "--port", paramLabel = "N", description = "The port. Default: a free one.")
  private int port;

  @Mixin private FolderOptions folders;
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    if (port < 0 || port > MAX_PORT) {
      throw new ParameterException(spec.commandLine(), "--port must be from 0 to 65535.");
    }
    PrintWriter out = spec.commandLine().getOut();
    OutputFolder output = folders.output(out::println);
    StoredRun run = output.load();
    Checkout checkout = folders.checkout(output, run);
    String places =
        run.origins().stream()
            .map(origin -> checkout.snapshots(origin).root().toString())
            .distinct()
            .collect(Collectors.joining(", "));
    try (ReviewServer server = ReviewServer.start(output, checkout::snapshots, port)) {
      Runtime.getRuntime().addShutdownHook(new Thread(server::close));
      out.println("Review at " + server.address());
      out.println("Approvals go to " + places + ". Stop with Ctrl+C.");
      out.flush();
      new CountDownLatch(1).await();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }
}
