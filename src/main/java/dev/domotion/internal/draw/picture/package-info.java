/** Measures a page's images and prepares them for embedding, in a scratch page. */
@NullMarked
package dev.domotion.internal.draw.picture;

import org.jspecify.annotations.NullMarked;
