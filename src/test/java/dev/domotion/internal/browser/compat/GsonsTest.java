package dev.domotion.internal.browser.compat;

import static dev.domotion.internal.browser.compat.Gsons.GSON;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GsonsTest {
  private record Branch(
      String name, double length, boolean green, Map<String, List<Branch>> twigs) {}

  @Test
  void recordsAreMappedWithoutGsonsOwnSupport() {
    assertThat(GSON.getAdapter(Branch.class).getClass().getName()).doesNotContain("Reflective");

    Branch tree =
        new Branch("a", 1.5, true, Map.of("left", List.of(new Branch("b", 2, false, null))));
    String json =
        """
        {"name":"a","length":1.5,"green":true,"twigs":{"left":[{"name":"b","length":2.0,"green":false}]}}""";

    assertThat(GSON.toJson(tree)).isEqualTo(json);
    assertThat(GSON.fromJson(json, Branch.class)).isEqualTo(tree);
  }

  @Test
  void unknownMembersAreSkippedAndMissingOnesAreZero() {
    assertThat(GSON.fromJson("{\"other\":{\"name\":\"x\"},\"name\":null}", Branch.class))
        .isEqualTo(new Branch(null, 0, false, null));
  }

  @Test
  void aNullNumberIsRefusedWithItsPlace() {
    assertThatThrownBy(() -> GSON.fromJson("{\"length\":null}", Branch.class))
        .hasMessageContaining("$.length");
  }
}
