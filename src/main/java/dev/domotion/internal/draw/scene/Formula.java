package dev.domotion.internal.draw.scene;

import java.util.List;
import java.util.Map;

/**
 * A MathML element, for the glyph sheet to lay out again.
 *
 * @param css its font and spacing, which only Chromium interprets
 * @param inked whether its own bar, sign or operator is wanted
 */
public record Formula(
    String name,
    Map<String, String> attributes,
    Map<String, String> css,
    boolean inked,
    String text,
    List<Formula> children) {}
