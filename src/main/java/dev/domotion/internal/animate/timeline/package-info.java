/** The parts that animations and scrolling demos are built from: keyframes, sheets, artwork. */
@NullMarked
package dev.domotion.internal.animate.timeline;

import org.jspecify.annotations.NullMarked;
