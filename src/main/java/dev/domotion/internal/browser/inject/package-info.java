/** The scripts that run in a page before its own. */
@NullMarked
package dev.domotion.internal.browser.inject;

import org.jspecify.annotations.NullMarked;
