/** Changes the width or height of a captured element, as its page would show it. */
@NullMarked
package dev.domotion.internal.animate.resize;

import org.jspecify.annotations.NullMarked;
