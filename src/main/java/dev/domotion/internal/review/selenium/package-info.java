/** From a WebDriver session to a capture. */
@NullMarked
package dev.domotion.internal.review.selenium;

import org.jspecify.annotations.NullMarked;
