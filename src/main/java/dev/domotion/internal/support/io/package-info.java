/** Files, text, data URLs and hashes: the one place for each way of reading and writing them. */
@NullMarked
package dev.domotion.internal.support.io;

import org.jspecify.annotations.NullMarked;
