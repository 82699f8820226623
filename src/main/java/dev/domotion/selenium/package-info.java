/**
 * Captures the pages of Selenium and Selenide. Only this package needs Selenium on the class path.
 */
@NullMarked
package dev.domotion.selenium;

import org.jspecify.annotations.NullMarked;
