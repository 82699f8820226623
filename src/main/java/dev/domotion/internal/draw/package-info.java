/** From a captured tree to a verified SVG: runs the stages in this folder when first needed. */
@NullMarked
package dev.domotion.internal.draw;

import org.jspecify.annotations.NullMarked;
