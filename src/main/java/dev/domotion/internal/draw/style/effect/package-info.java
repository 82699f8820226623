/** Clips, masks, filters and blending. */
@NullMarked
package dev.domotion.internal.draw.style.effect;

import org.jspecify.annotations.NullMarked;
