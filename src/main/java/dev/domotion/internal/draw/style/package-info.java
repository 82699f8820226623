/** Parsers from computed styles to scene records. This package holds what all of them share. */
@NullMarked
package dev.domotion.internal.draw.style;

import org.jspecify.annotations.NullMarked;
