/** The grid of a table and its collapsed borders. */
@NullMarked
package dev.domotion.internal.draw.style.table;

import org.jspecify.annotations.NullMarked;
