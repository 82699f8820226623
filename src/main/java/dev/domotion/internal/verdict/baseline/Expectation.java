package dev.domotion.internal.verdict.baseline;

import dev.domotion.compare.Tolerance;
import org.jspecify.annotations.Nullable;

/**
 * What an assertion asks of a baseline.
 *
 * @param name the snapshot's name, or null for the test's own
 * @param tolerance the assertion's, which lies over the test's
 * @param negated whether the picture must differ
 */
public record Expectation(@Nullable String name, Tolerance tolerance, boolean negated) {}
