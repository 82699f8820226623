/** Tells a change to the page from a change of browser or machine. */
@NullMarked
package dev.domotion.internal.verdict.drift;

import org.jspecify.annotations.NullMarked;
