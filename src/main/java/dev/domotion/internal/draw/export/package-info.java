/** Turns a capture's SVG into other formats, through Chromium. */
@NullMarked
package dev.domotion.internal.draw.export;

import org.jspecify.annotations.NullMarked;
