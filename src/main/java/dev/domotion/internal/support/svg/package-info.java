/** The SVG tree with its one writer and its one parser. Escaping and number formats live here. */
@NullMarked
package dev.domotion.internal.support.svg;

import org.jspecify.annotations.NullMarked;
