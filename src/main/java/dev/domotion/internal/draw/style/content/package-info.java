/** What an element shows beyond its box: replaced content, controls and scrollbars. */
@NullMarked
package dev.domotion.internal.draw.style.content;

import org.jspecify.annotations.NullMarked;
