/** Works with whichever Playwright and Gson the user's build has chosen. */
@NullMarked
package dev.domotion.internal.browser.compat;

import org.jspecify.annotations.NullMarked;
