/** What a viewer makes of a picture's samples: its orientation and its colour space. */
@NullMarked
package dev.domotion.internal.support.codec.view;

import org.jspecify.annotations.NullMarked;
