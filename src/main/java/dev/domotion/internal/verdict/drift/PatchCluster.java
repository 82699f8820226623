package dev.domotion.internal.verdict.drift;

import dev.domotion.internal.support.geom.Rect;
import java.util.ArrayList;
import java.util.List;

/** Patches of either SVG that touch one another. */
record PatchCluster(List<Rect> patches) {

  static List<PatchCluster> of(List<Rect> then, List<Rect> now) {
    List<Rect> loose = new ArrayList<>(then);
    loose.addAll(now);
    List<PatchCluster> clusters = new ArrayList<>();
    while (!loose.isEmpty()) {
      List<Rect> members = new ArrayList<>(List.of(loose.remove(loose.size() - 1)));
      for (int i = 0; i < members.size(); i++) {
        Rect near = members.get(i).outset(1);
        loose.removeIf(patch -> patch.intersects(near) && members.add(patch));
      }
      clusters.add(new PatchCluster(members));
    }
    return clusters;
  }

  boolean touches(Rect area) {
    return patches.stream().anyMatch(area::intersects);
  }

  Rect hull() {
    return patches.stream().reduce(Rect.EMPTY, Rect::union);
  }
}
