/** Reads WebP: the container and lossless pictures of RFC 9649, and the lossy ones of RFC 6386. */
@NullMarked
package dev.domotion.internal.support.codec.webp;

import org.jspecify.annotations.NullMarked;
