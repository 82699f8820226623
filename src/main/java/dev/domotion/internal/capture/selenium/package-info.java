/** From a WebDriver session to a capture. */
@NullMarked
package dev.domotion.internal.capture.selenium;

import org.jspecify.annotations.NullMarked;
