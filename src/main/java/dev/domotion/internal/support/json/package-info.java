/** JSON written by people: lenient to read, and every value knows its path and line for errors. */
@NullMarked
package dev.domotion.internal.support.json;

import org.jspecify.annotations.NullMarked;
