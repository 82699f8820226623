package dev.domotion.internal.cli.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.apache.maven.plugin.MojoFailureException;
import org.junit.jupiter.api.Test;

class GoalArgumentsTest {
  @Test
  void quotesGroupAndBackslashesStay() throws MojoFailureException {
    assertThat(GoalArguments.split(" --cause 'a.btn \"Buy\" color'  --output=\"C:\\a b\\$1\" '' "))
        .containsExactly("--cause", "a.btn \"Buy\" color", "--output=C:\\a b\\$1", "");
    assertThat(GoalArguments.split(" ")).isEmpty();
  }

  @Test
  void anOpenQuoteIsRefused() {
    assertThatThrownBy(() -> GoalArguments.split("--cause nav' color"))
        .isInstanceOf(MojoFailureException.class)
        .hasMessageContaining("never closed, in: nav' color");
  }
}
