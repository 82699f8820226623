package dev.domotion.internal.draw.cascade;

/**
 * The declaration that gives a longhand its value.
 *
 * @param value the longhand's value, as today's browser spells it
 * @param name the property that was declared, which may be a shorthand
 * @param written its value as it was declared
 * @param whole its value with the variables filled in
 * @param plain whether the value is a keyword such as {@code inherit}, or the initial one
 * @param block the index of its block among the element's
 */
public record Winner(
    String value, String name, String written, String whole, boolean plain, int block) {}
