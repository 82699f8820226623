package dev.domotion.internal.capture.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.microsoft.playwright.Page;
import dev.domotion.internal.browser.LocalFiles;
import dev.domotion.internal.browser.fonts.FontPinning;
import dev.domotion.internal.browser.fonts.PinnedNames;
import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.Resource;
import dev.domotion.internal.support.io.ImageKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the text that is in the machine's fonts although fonts are pinned. */
final class PinnedFontGaps {
  private static final Pattern SVG_TEXT = Pattern.compile("<(\\w+:)?(text|foreignObject)[\\s>]");
  // A list gets one from a custom property whose value could not be rewritten.
  private static final Pattern KEYWORD =
      Pattern.compile("(^|, )(serif|sans-serif|monospace|system-ui|cursive|fantasy),");
  private static final int MAX_ADDRESS = 80;

  private PinnedFontGaps() {}

  /** A warning for each kind of such text in a page's tree and its images. */
  static List<String> of(Page page, DomNode root, Map<String, Resource> images) {
    List<String> warnings = new ArrayList<>();
    if (!FontPinning.appliesTo(page.context())) {
      return warnings;
    }
    root.subtree().stream()
        .map(PinnedFontGaps::unpinnedOwner)
        .filter(Objects::nonNull)
        .findFirst()
        .ifPresent(
            element ->
                warnings.add(
                    "The text of %s is in the machine's fonts: its font-family, %s, is set where pinning does not reach, as in a declarative closed shadow tree. Mask it, or give it a web font"
                        .formatted(
                            element.label(),
                            PinnedNames.original(element.style().get("font-family")))));
    new TreeMap<>(images)
        .forEach(
            (address, image) -> {
              if (holdsText(image.bytes())) {
                warnings.add(
                    "The SVG image %s has text in the machine's fonts, since no script runs in an image. Put the SVG inline, turn its text into paths, or mask it"
                        .formatted(brief(LocalFiles.shorten(address))));
              }
            });
    return warnings;
  }

  private static @Nullable DomNode unpinnedOwner(DomNode node) {
    DomNode parent = node.parent();
    if (parent == null || node.textBoxes().isEmpty() || node.text().isBlank()) {
      return null;
    }
    String families = parent.style().get("font-family");
    boolean pinned = PinnedNames.isPinned(families) && !KEYWORD.matcher(families).find();
    return families.isEmpty() || pinned ? null : parent;
  }

  private static boolean holdsText(byte[] image) {
    if (ImageKind.of(image) != ImageKind.SVG) {
      return false;
    }
    String markup = new String(image, ISO_8859_1);
    return SVG_TEXT.matcher(markup).find() && !markup.contains("@font-face");
  }

  private static String brief(String address) {
    return address.length() > MAX_ADDRESS ? address.substring(0, MAX_ADDRESS) + "..." : address;
  }
}
