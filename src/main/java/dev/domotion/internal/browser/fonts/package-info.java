/** Has a page draw all its text with its own web fonts or with fonts that come with Domotion. */
@NullMarked
package dev.domotion.internal.browser.fonts;

import org.jspecify.annotations.NullMarked;
