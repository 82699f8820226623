package dev.domotion.internal.browser.fonts;

import java.util.Base64;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/**
 * A font face that Domotion can give a page.
 *
 * @param id the name under which {@link FontStore} has its file
 * @param block the faces of a block are loaded together
 * @param descriptors by their names in the {@code FontFace} interface
 * @param characters a page that shows one of these needs the block
 * @param needs the blocks that must be loaded with this one
 */
record PinnedFace(
    String id,
    String block,
    String family,
    Map<String, String> descriptors,
    BitSet characters,
    List<String> needs) {

  /** The face as font-faces.js takes it. */
  Map<String, Object> forPage() {
    return Map.of(
        "id", id,
        "family", family,
        "descriptors", descriptors,
        "base64", Base64.getEncoder().encodeToString(FontStore.file(id)));
  }
}
