/** Brings a page to rest, with the capture's options applied. */
@NullMarked
package dev.domotion.internal.capture.settle;

import org.jspecify.annotations.NullMarked;
