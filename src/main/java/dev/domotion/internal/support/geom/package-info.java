/** Immutable plane geometry, in CSS pixels with y pointing down. */
@NullMarked
package dev.domotion.internal.support.geom;

import org.jspecify.annotations.NullMarked;
