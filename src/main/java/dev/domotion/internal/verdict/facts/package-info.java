/** What a baseline knows of each element, read from a capture. */
@NullMarked
package dev.domotion.internal.verdict.facts;

import org.jspecify.annotations.NullMarked;
