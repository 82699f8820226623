/** The protocol session of a page, and the script that works for a capture in each frame. */
@NullMarked
package dev.domotion.internal.capture.agent;

import org.jspecify.annotations.NullMarked;
