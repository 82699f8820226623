/** Lets Playwright into a browser that another tool drives, and keeps it from changing anything. */
@NullMarked
package dev.domotion.internal.browser.relay;

import org.jspecify.annotations.NullMarked;
