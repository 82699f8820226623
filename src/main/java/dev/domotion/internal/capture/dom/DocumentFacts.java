package dev.domotion.internal.capture.dom;

import dev.domotion.internal.support.geom.Rect;
import java.util.List;

/**
 * A {@link DomNode#detail} of each document.
 *
 * @param url the address that its relative addresses resolve against
 * @param content the whole area that it scrolls over
 * @param fonts the web fonts that it has loaded
 * @param dark whether its colour scheme is dark, which gives it a dark canvas
 */
public record DocumentFacts(String url, Rect content, List<WebFont> fonts, boolean dark) {}
