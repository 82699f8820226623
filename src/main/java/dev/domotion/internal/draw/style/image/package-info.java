/** Images and gradients: their stops, sizes and tiling. */
@NullMarked
package dev.domotion.internal.draw.style.image;

import org.jspecify.annotations.NullMarked;
