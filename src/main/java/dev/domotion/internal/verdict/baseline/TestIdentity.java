package dev.domotion.internal.verdict.baseline;

import java.util.List;

/**
 * The test that a snapshot belongs to.
 *
 * @param uniqueId JUnit's id, the same in every rerun
 * @param classes the qualified name of the outermost test class, then those nested in it, simple
 * @param method the test method's name
 * @param invocations what tells this run of the method from its others, outermost first
 */
public record TestIdentity(
    String uniqueId, List<String> classes, String method, List<String> invocations) {

  /** Copies the lists. */
  public TestIdentity {
    classes = List.copyOf(classes);
    invocations = List.copyOf(invocations);
  }

  /** The class with its package: {@code com.shop.PricingTest.Annual}. */
  public String qualifiedClass() {
    return String.join(".", classes);
  }

  /** The class without its package: {@code PricingTest.Annual}. */
  public String simpleClass() {
    return qualifiedClass().substring(classes.get(0).lastIndexOf('.') + 1);
  }

  /** The test as a message names it: {@code PricingTest.plans[dark]}. */
  public String title() {
    return simpleClass() + "." + method + (invocations.isEmpty() ? "" : invocations.toString());
  }
}
