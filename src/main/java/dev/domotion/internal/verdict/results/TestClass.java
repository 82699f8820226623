package dev.domotion.internal.verdict.results;

import java.util.Set;

/**
 * A top-level test class with all the tests that it could run, which is how pruning tells a whole
 * run from a filtered one.
 *
 * @param name its binary name
 * @param location the folder or jar that it was loaded from, or empty
 * @param methods a key for each test method that Domotion serves: inherited, nested and disabled
 *     ones too, whether or not this run selected them
 */
public record TestClass(String name, String location, Set<String> methods) {
  public TestClass {
    methods = Set.copyOf(methods);
  }
}
