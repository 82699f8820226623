package dev.domotion.internal.capture.dom;

import java.util.List;

/**
 * A {@link DomNode#detail} of a form control: what the theme looks at to draw it.
 *
 * @param declared whether the page is known to declare a border or a background for it
 * @param dark whether its used colour scheme is dark
 * @param position how far a progress bar has come, from 0 to 1
 * @param ticks where a slider has marks, each from 0 to 1
 */
public record ControlState(
    boolean declared,
    boolean dark,
    boolean disabled,
    boolean hovered,
    boolean pressed,
    boolean checked,
    boolean indeterminate,
    double position,
    List<Double> ticks) {}
