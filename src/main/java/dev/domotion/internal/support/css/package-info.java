/** The syntax of computed CSS values: tokens, colours and lengths. */
@NullMarked
package dev.domotion.internal.support.css;

import org.jspecify.annotations.NullMarked;
