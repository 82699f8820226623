/** Makes an SVG smaller without changing what it shows. */
@NullMarked
package dev.domotion.internal.draw.optimize;

import org.jspecify.annotations.NullMarked;
