/** Baselines: their names, their files and the verdict on a capture. */
@NullMarked
package dev.domotion.internal.verdict.baseline;

import org.jspecify.annotations.NullMarked;
