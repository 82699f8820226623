/** Builds the scene from a captured tree: geometry, clips, lines and paint order. */
@NullMarked
package dev.domotion.internal.draw.layout;

import org.jspecify.annotations.NullMarked;
