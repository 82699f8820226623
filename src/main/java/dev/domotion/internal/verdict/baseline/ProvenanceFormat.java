package dev.domotion.internal.verdict.baseline;

import static dev.domotion.internal.verdict.baseline.RecordingFormat.children;
import static dev.domotion.internal.verdict.baseline.RecordingFormat.required;

import dev.domotion.internal.capture.dom.AuthorBlock;
import dev.domotion.internal.support.svg.Defs;
import dev.domotion.internal.support.svg.Element;
import dev.domotion.internal.verdict.facts.CanvasDrawing;
import dev.domotion.internal.verdict.facts.Provenance;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** The {@link Provenance} of facts as XML. Each rule stands once, under an id from its content. */
final class ProvenanceFormat {
  /** Far more than a canvas's log holds. A file that inflates to more is not ours. */
  private static final int MAX_BYTES = 4 << 20;

  private static final String STATE = "state-";

  private final Map<String, AuthorBlock> rules = new TreeMap<>();
  private final Map<AuthorBlock, String> ids = new HashMap<>();

  /** Adds an element's provenance to its line. */
  void write(Provenance provenance, Element line) {
    setUnlessEmpty(
        line,
        "rules",
        provenance.blocks().stream().map(this::idOf).collect(Collectors.joining(" ")));
    setUnlessEmpty(line, "marks", provenance.marks());
    provenance.state().forEach((name, value) -> line.set(STATE + name, value));
    setUnlessEmpty(line, "unknown", provenance.unknown());
    if (provenance.spill() > 0) {
      line.set("spill", provenance.spill());
    }
    CanvasDrawing canvas = provenance.canvas();
    if (canvas != null) {
      Element drawing =
          Element.of("calls")
              .set("picture", canvas.picture())
              .set("digest", canvas.calls())
              .set("shapes", pack(canvas.shapes()))
              .set("glyphs", pack(canvas.glyphs()));
      canvas.labels().forEach(label -> drawing.add(Element.of("label").set("says", label)));
      line.add(drawing);
    }
  }

  /** The rules that the lines written so far refer to. */
  List<Element> rules() {
    List<Element> lines = new ArrayList<>();
    rules.forEach(
        (id, block) -> {
          Element line = Element.of("rule").set("key", id).set("selector", block.selector());
          setUnlessEmpty(line, "sheet", block.sheet());
          setUnlessEmpty(line, "subject", block.subject());
          line.set("declares", block.declarations());
          block
              .variables()
              .forEach(
                  (name, value) ->
                      line.add(Element.of("var").set("name", name).set("value", value)));
          lines.add(line);
        });
    return lines;
  }

  void readRules(Element facts) {
    for (Element line : children(facts, "rule")) {
      Map<String, String> variables = new TreeMap<>();
      children(line, "var")
          .forEach(each -> variables.put(required(each, "name"), required(each, "value")));
      rules.put(
          required(line, "key"),
          new AuthorBlock(
              required(line, "selector"),
              optional(line, "sheet"),
              optional(line, "subject"),
              required(line, "declares"),
              variables));
    }
  }

  /**
   * Reads what {@link #write} added.
   *
   * @throws IllegalArgumentException if a part is missing or malformed
   */
  Provenance read(Element line) {
    List<AuthorBlock> blocks = new ArrayList<>();
    for (String id : optional(line, "rules").split(" ", -1)) {
      AuthorBlock block = rules.get(id);
      if (block != null) {
        blocks.add(block);
      } else if (!id.isEmpty()) {
        throw new IllegalArgumentException("a node names the rule " + id + ", which is missing");
      }
    }
    CanvasDrawing canvas =
        children(line, "calls").stream().findFirst().map(ProvenanceFormat::canvas).orElse(null);
    Map<String, String> state = new TreeMap<>();
    line.attributes()
        .forEach(
            (name, value) -> {
              if (name.startsWith(STATE)) {
                state.put(name.substring(STATE.length()), value);
              }
            });
    return new Provenance(
        blocks,
        optional(line, "marks"),
        state,
        optional(line, "unknown"),
        Integer.parseInt(line.attributes().getOrDefault("spill", "0")),
        canvas,
        0);
  }

  private static CanvasDrawing canvas(Element calls) {
    return new CanvasDrawing(
        required(calls, "picture"),
        required(calls, "digest"),
        unpack(required(calls, "shapes")),
        unpack(required(calls, "glyphs")),
        children(calls, "label").stream().map(label -> required(label, "says")).toList());
  }

  private String idOf(AuthorBlock block) {
    String id =
        ids.computeIfAbsent(
            block,
            unused ->
                Defs.idOf(
                    List.of(
                            block.selector(),
                            block.sheet(),
                            block.subject(),
                            block.declarations(),
                            block.variables())
                        .toString()));
    rules.put(id, block);
    return id;
  }

  /** Numbers as big-endian 32-bit integers, deflated, in Base64. */
  private static String pack(List<Integer> numbers) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(bytes)))) {
      for (int number : numbers) {
        out.writeInt(number);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }

  private static List<Integer> unpack(String text) {
    try (InputStream in =
        new InflaterInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(text)))) {
      IntBuffer numbers = ByteBuffer.wrap(in.readNBytes(MAX_BYTES)).asIntBuffer();
      return IntStream.range(0, numbers.limit()).mapToObj(numbers::get).toList();
    } catch (IOException e) {
      throw new IllegalArgumentException("a canvas's numbers cannot be inflated", e);
    }
  }

  private static void setUnlessEmpty(Element line, String attribute, String value) {
    if (!value.isEmpty()) {
      line.set(attribute, value);
    }
  }

  private static String optional(Element line, String attribute) {
    return line.attributes().getOrDefault(attribute, "");
  }
}
