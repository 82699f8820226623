/** PNG, JPEG and QOI, between bytes and ARGB pixels. */
@NullMarked
package dev.domotion.internal.support.codec;

import org.jspecify.annotations.NullMarked;
