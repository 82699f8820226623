/** Runs of text with their fonts, decorations and markers. */
@NullMarked
package dev.domotion.internal.draw.style.text;

import org.jspecify.annotations.NullMarked;
