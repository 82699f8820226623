/** Opens URLs and files in a browser of our own, for the command line and for animations. */
@NullMarked
package dev.domotion.internal.browser.visit;

import org.jspecify.annotations.NullMarked;
