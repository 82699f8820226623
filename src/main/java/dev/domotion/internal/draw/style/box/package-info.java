/** Boxes and their paint: backgrounds, borders, shadows and outlines. */
@NullMarked
package dev.domotion.internal.draw.style.box;

import org.jspecify.annotations.NullMarked;
