package dev.domotion.internal.capture.dom;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A font face that a page has loaded.
 *
 * @param family its CSS family name
 * @param descriptors its other descriptors, by their names in the {@code FontFace} interface
 * @param file its bytes; null for a face that is an installed font
 * @param localSource the {@code local()} sources of a face that has no file
 */
public record WebFont(
    String family, Map<String, String> descriptors, @Nullable Resource file, String localSource) {}
