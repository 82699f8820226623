/** Reads a settled page through the DevTools protocol: its tree, styles, fonts and images. */
@NullMarked
package dev.domotion.internal.capture.read;

import org.jspecify.annotations.NullMarked;
