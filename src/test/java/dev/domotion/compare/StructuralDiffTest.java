package dev.domotion.compare;

import static dev.domotion.compare.StructuralDiff.between;
import static org.assertj.core.api.Assertions.assertThat;

import dev.domotion.compare.ValueChange.Kind;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(20)
class StructuralDiffTest {
  private record Plan(String name, List<?> extras) {}

  private record Offer(String name, List<?> extras) {}

  @Test
  void findsWhatWasCreatedRemovedAndChangedWithItsPath() {
    Map<String, ?> before =
        new TreeMap<>(Map.of("gone", 1, "plan", new Plan("Pro", List.of(new int[] {1, 2}))));
    Map<String, ?> after =
        new TreeMap<>(
            Map.of("a b", true, "plan", new Plan("Max", List.of(new int[] {1, 3}, "sso"))));

    assertThat(between(before, after))
        .containsExactly(
            new ValueChange(Kind.REMOVED, List.of("gone"), 1, null),
            new ValueChange(Kind.CHANGED, List.of("plan", "name"), "Pro", "Max"),
            new ValueChange(Kind.CHANGED, List.of("plan", "extras", 0, 1), 2, 3),
            new ValueChange(Kind.CREATED, List.of("plan", "extras", 1), null, "sso"),
            new ValueChange(Kind.CREATED, List.of("a b"), null, true))
        .map(ValueChange::toString)
        .contains(
            "removed $.gone: 1", "changed $.plan.extras[0][1]: 2 → 3", "created $[\"a b\"]: true");
  }

  @Test
  void lookalikesDiffer() {
    assertThat(between(Collections.singletonMap(null, null), new TreeMap<>()))
        .map(ValueChange::toString)
        .containsExactly("removed $[null]: null");
    assertThat(between(List.of(), Map.of()))
        .map(ValueChange::toString)
        .containsExactly("changed $: [] → {}");
    assertThat(between(List.of("a"), Map.of(0, "a"))).hasSize(1);
    assertThat(between(new Plan("a", List.of()), new Offer("a", List.of()))).hasSize(1);
    assertThat(between(Set.of(1, 2), Set.of(1, 3))).hasSize(1);
    assertThat(between(1, "1")).hasSize(1);
  }

  @Test
  void equalContentIsEqualInAnyContainer() {
    assertThat(between(Optional.of(new double[] {Double.NaN}), Optional.of(List.of(Double.NaN))))
        .isEmpty();
    assertThat(between(new ArrayDeque<>(List.of(new BigDecimal("1.0"))), List.of(BigDecimal.ONE)))
        .isEmpty();
    assertThat(between(new LinkedHashSet<>(List.of(1, 2)), new LinkedHashSet<>(List.of(2, 1))))
        .isEmpty();
  }

  @Test
  void aSharedPartIsReportedOnEachPath() {
    List<Integer> one = List.of(1);
    List<Integer> two = List.of(2);

    assertThat(between(List.of(one, one), List.of(two, two)))
        .map(ValueChange::path)
        .containsExactly(List.of(0, 0), List.of(1, 0));
  }

  @Test
  void aChangeAmongNodesThatAllHoldEachOtherIsReportedOnce() {
    assertThat(between(web("a"), web("a"))).isEmpty();
    assertThat(between(web("a"), web("b"))).singleElement().asString().endsWith("\"a\" → \"b\"");
    assertThat(between(web("a"), 1)).singleElement().hasToString("changed $: […] → 1");
  }

  @Test
  void neitherDepthNorSharingIsALimit() {
    assertThat(between(nested("a", 100_000, 1), nested("b", 100_000, 1)).get(0).path())
        .hasSize(100_000);
    assertThat(between(nested("a", 200, 2), nested("a", 200, 2))).isEmpty();
  }

  private static Object web(String last) {
    List<List<Object>> nodes = Stream.<List<Object>>generate(ArrayList::new).limit(30).toList();
    nodes.forEach(node -> node.addAll(nodes));
    nodes.get(29).add(last);
    return nodes.get(0);
  }

  private static Object nested(Object core, int depth, int copies) {
    Object value = core;
    for (int i = 0; i < depth; i++) {
      value = Collections.nCopies(copies, value);
    }
    return value;
  }
}
