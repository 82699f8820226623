package dev.domotion.internal.review.approve;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.domotion.internal.review.SampleProject.NEW_PNG;
import static dev.domotion.internal.review.SampleProject.OLD_PNG;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.domotion.internal.browser.PageSetup;
import dev.domotion.internal.review.SampleProject;
import dev.domotion.testing.TestBrowser;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReviewServerTest {
  @RegisterExtension final TestBrowser browser = new TestBrowser();
  @TempDir Path root;
  private SampleProject project;
  private ReviewServer server;
  private Path first;
  private Path second;

  @BeforeEach
  void serveTwoFailures() {
    project = new SampleProject(root);
    project.run(
        log -> {
          project.fail(log, "A.first");
          project.fail(log, "A.second");
        });
    first = project.snapshots().resolve("A/first.png");
    second = project.snapshots().resolve("A/second.png");
    server =
        ReviewServer.start(project.output(), origin -> new SnapshotFolder(project.snapshots()), 0);
  }

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void theButtonsApproveAndUndo() {
    Page page = open();
    assertThat(page.locator(".layer img").last()).hasJSProperty("naturalWidth", 400);

    page.click(".approval button");
    assertThat(page.locator(".naming .badge")).hasText("approved");
    assertThat(first).hasBinaryContent(NEW_PNG);
    assertThat(second).hasBinaryContent(OLD_PNG);

    page.getByText("Approve all (1)").click();
    assertThat(page.locator(".row.approved")).hasCount(2);
    assertThat(second).hasBinaryContent(NEW_PNG);

    page.click(".undo-last");
    assertThat(page.locator(".row.approved")).hasCount(1);
    assertThat(second).hasBinaryContent(OLD_PNG);

    page.reload();
    page.getByText("Undo approval").click();
    assertThat(page.locator(".naming .badge")).hasText("failed");
    assertThat(first).hasBinaryContent(OLD_PNG);
  }

  @Test
  void aGroupIsApprovedAndUndoneWithoutTheResultsThatHaveMore() {
    project.runWithNewHeader();
    Page page = open();
    assertThat(page.locator(".group-approval button"))
        .hasText(new String[] {"Approve 3 snapshots", "Approve 1 snapshot"});

    page.getByText("Approve 3 snapshots").click();
    assertThat(page.locator(".card.approved")).hasCount(3);
    assertThat(project.approved()).containsExactly("Shop.home", "Shop.week.2", "Shop.week.10");

    page.locator(".group-approval").getByText("Undo").click();
    assertThat(page.locator(".card.approved")).hasCount(0);
    assertThat(project.approved()).isEmpty();

    page.fill(".search", "week.1");
    page.getByText("Approve 1 snapshot").click();
    assertThat(page.locator(".card.approved")).hasCount(1);
    assertThat(project.approved()).containsExactly("Shop.week.10");
  }

  @Test
  void approveAllTakesWhatIsShownAndSaysHowMany() {
    project.runWithNewHeader();
    Page page = open();
    page.click(".row[title='Shop.week.2']");
    assertThat(page.locator(".approve-all")).hasText("Approve all (6)");

    page.fill(".search", "week");
    page.getByText("Approve 2 shown").click();
    assertThat(page.locator(".toast")).hasText("Updated 2 baselines.");
    assertThat(project.approved()).containsExactly("Shop.week.2", "Shop.week.10");

    page.fill(".search", "");
    page.locator(".groups").getByText("nav.site-header").click();
    assertThat(page.locator(".approve-all")).hasText("Approve 1 shown");
    page.keyboard().press("Shift+A");
    assertThat(page.locator(".row.approved")).hasCount(3);
    assertThat(project.approved()).containsExactly("Shop.home", "Shop.week.2", "Shop.week.10");
  }

  @Test
  void thePageSaysWhyItWasRefused() throws IOException {
    Page page = open();
    Files.writeString(first, "a colleague's");
    page.keyboard().press("a");
    assertThat(page.locator(".toast")).containsText("A.first: Its baseline has changed");

    project.run(log -> project.fail(log, "A.second"));
    page.keyboard().press("Shift+A");
    assertThat(page.locator(".toast")).containsText("The tests have run again");
    assertThat(second).hasBinaryContent(OLD_PNG);
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          200, POST /approve?TOKEN&RUN,   127.0.0.1:PORT,    http://127.0.0.1:PORT
          200, POST /approve?TOKEN&RUN,   localhost:PORT,    http://localhost:PORT
          403, POST /approve?RUN,         127.0.0.1:PORT,    http://127.0.0.1:PORT
          403, POST /approve?TOKEN0&RUN,  127.0.0.1:PORT,    http://127.0.0.1:PORT
          403, POST /approve?TOKEN&RUN,   127.0.0.1:PORT,    http://site.test
          403, POST /approve?TOKEN&RUN,   127.0.0.1:PORT,    null
          403, POST /approve?TOKEN&RUN,   127.0.0.1:PORT,
          403, POST /approve?TOKEN&RUN,   rebound.test:PORT, http://rebound.test:PORT
          405, GET /approve?TOKEN&RUN,    127.0.0.1:PORT,
          403, GET /,                     127.0.0.1:PORT,
          403, GET /?TOKEN,               rebound.test:PORT,
          404, GET /results.json?TOKEN,   127.0.0.1:PORT,
          404, GET /report-files/../../__snapshots__/A/first.png?TOKEN, 127.0.0.1:PORT,
          """)
  void onlyItsOwnPageMayAsk(int status, String request, String host, String origin)
      throws IOException {
    URI address = server.address();
    String page = send("GET /?" + address.getQuery(), address.getAuthority(), null);
    String run =
        Pattern.compile("run=\\w+").matcher(page).results().findFirst().orElseThrow().group();

    String reply =
        send(request.replace("TOKEN", address.getQuery()).replace("RUN", run), host, origin);

    assertThat(reply).startsWith("HTTP/1.1 " + status);
    assertThat(first).hasBinaryContent(status == 200 ? NEW_PNG : OLD_PNG);
  }

  @Test
  void eachServerHasATokenOfItsOwn() {
    try (ReviewServer other =
        ReviewServer.start(project.output(), origin -> new SnapshotFolder(root), 0)) {
      assertThat(other.address().getQuery())
          .matches("token=\\w{32}")
          .isNotEqualTo(server.address().getQuery());
    }
  }

  private Page open() {
    Page page = browser.blank(PageSetup.DEFAULTS);
    page.navigate(server.address().toString());
    return page;
  }

  /** Java's HTTP clients do not let a caller set Host. */
  private String send(String request, String host, String origin) throws IOException {
    int port = server.address().getPort();
    String body = "[\"A.first\"]";
    String headers = "Host: " + host + (origin == null ? "" : "\r\nOrigin: " + origin);
    String text =
        String.join(
            "\r\n",
            request + " HTTP/1.1",
            headers.replace("PORT", String.valueOf(port)),
            "Connection: close",
            "Content-Length: " + body.length(),
            "",
            body);
    try (Socket socket = new Socket(server.address().getHost(), port)) {
      socket.getOutputStream().write(text.getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }
}
