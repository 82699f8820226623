/** Finds the plugins of a capture and runs their hooks on the finished SVG. */
@NullMarked
package dev.domotion.internal.capture.plugins;

import org.jspecify.annotations.NullMarked;
