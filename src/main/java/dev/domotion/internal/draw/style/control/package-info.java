/** The native look of form controls and scrollbars. */
@NullMarked
package dev.domotion.internal.draw.style.control;

import org.jspecify.annotations.NullMarked;
