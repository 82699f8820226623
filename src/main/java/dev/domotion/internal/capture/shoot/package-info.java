/** Works out the region of a capture and takes its screenshot. */
@NullMarked
package dev.domotion.internal.capture.shoot;

import org.jspecify.annotations.NullMarked;
