/** What a capture read from the page: its rendered tree, styles and resources. */
@NullMarked
package dev.domotion.internal.capture.dom;

import org.jspecify.annotations.NullMarked;
