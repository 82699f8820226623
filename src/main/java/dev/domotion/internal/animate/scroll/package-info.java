/** The scrolling demo: its pattern language, its recording and its composition. */
@NullMarked
package dev.domotion.internal.animate.scroll;

import org.jspecify.annotations.NullMarked;
