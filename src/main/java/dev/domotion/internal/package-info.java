/** The product behind the public API, in eight parts. None of it is promised to users. */
@NullMarked
package dev.domotion.internal;

import org.jspecify.annotations.NullMarked;
