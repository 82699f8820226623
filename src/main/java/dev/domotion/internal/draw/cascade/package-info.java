/** Resolves the cascade of recorded declarations, in a scratch page. */
@NullMarked
package dev.domotion.internal.draw.cascade;

import org.jspecify.annotations.NullMarked;
