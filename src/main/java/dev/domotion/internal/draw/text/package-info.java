/** Turns runs of text into positioned glyph outlines, by having Chromium print a sheet of them. */
@NullMarked
package dev.domotion.internal.draw.text;

import org.jspecify.annotations.NullMarked;
