/** Painters from scene records to SVG elements, one for each CSS concern. */
@NullMarked
package dev.domotion.internal.draw.paint;

import org.jspecify.annotations.NullMarked;
