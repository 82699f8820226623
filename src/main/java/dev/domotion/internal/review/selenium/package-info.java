/** Selenium's front end, beside JUnit's. */
@NullMarked
package dev.domotion.internal.review.selenium;

import org.jspecify.annotations.NullMarked;
