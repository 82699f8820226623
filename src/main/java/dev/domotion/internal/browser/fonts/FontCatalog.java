package dev.domotion.internal.browser.fonts;

import com.google.gson.Gson;
import dev.domotion.internal.browser.compat.Gsons;
import dev.domotion.internal.support.io.Texts;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** All the pinned faces of a run. It answers a page that asks for those of some characters. */
final class FontCatalog {
  static final Gson GSON = Gsons.GSON.newBuilder().disableHtmlEscaping().create();

  private static final String EVERY_SCRIPT = "*";
  private static final List<PinnedFace> BUILT_IN =
      Stream.of(GSON.fromJson(Texts.resource(FontCatalog.class, "files/faces.json"), Entry[].class))
          .map(Entry::face)
          .toList();

  private final List<PinnedFace> faces;

  private record Entry(
      String block,
      String family,
      String file,
      Map<String, String> descriptors,
      String characters,
      List<String> needs) {

    PinnedFace face() {
      BitSet set = new BitSet();
      for (String range : characters.isEmpty() ? new String[0] : characters.split(",", -1)) {
        String[] ends = range.substring("U+".length()).split("-", -1);
        set.set(Integer.parseInt(ends[0], 16), Integer.parseInt(ends[ends.length - 1], 16) + 1);
      }
      return new PinnedFace(
          file + "#" + block, block, PinnedNames.PREFIX + family, descriptors, set, needs);
    }
  }

  private record Request(
      String characters, List<String> blocks, Set<String> unused, Set<String> loaded) {}

  FontCatalog(List<PinnedFace> added) {
    faces = Stream.concat(BUILT_IN.stream(), added.stream()).toList();
  }

  /** The faces that every document starts with, as font-faces.js takes them. */
  List<Map<String, Object>> core() {
    return faces.stream()
        .filter(face -> face.block().equals("core"))
        .map(PinnedFace::forPage)
        .toList();
  }

  /** The {@code PinnedReply} to a {@code PinnedRequest} of font-types.js, both as JSON. */
  String answer(String json) {
    Request request = GSON.fromJson(json, Request.class);
    BitSet shown = new BitSet();
    request.characters().codePoints().forEach(shown::set);
    Set<String> named = new HashSet<>(request.blocks());
    Set<String> blocks = new TreeSet<>();
    for (PinnedFace face : faces) {
      if (named.contains(face.block())
          || face.characters().intersects(shown)
          || (named.contains(EVERY_SCRIPT) && !face.characters().isEmpty())) {
        blocks.add(face.block());
        blocks.addAll(face.needs());
      }
    }
    List<Map<String, Object>> lacking =
        faces.stream()
            .filter(face -> blocks.contains(face.block()))
            .filter(face -> !request.unused().contains(face.family()))
            .filter(face -> !request.loaded().contains(face.id()))
            .map(PinnedFace::forPage)
            .toList();
    return GSON.toJson(Map.of("blocks", blocks, "faces", lacking));
  }
}
