/** A page's inline SVG, passed through an allow-list. */
@NullMarked
package dev.domotion.internal.draw.style.svg;

import org.jspecify.annotations.NullMarked;
