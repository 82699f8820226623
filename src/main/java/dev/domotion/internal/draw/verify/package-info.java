/** Holds a drawing against the screenshot and patches what differs. */
@NullMarked
package dev.domotion.internal.draw.verify;

import org.jspecify.annotations.NullMarked;
