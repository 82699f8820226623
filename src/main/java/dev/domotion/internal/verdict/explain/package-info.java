/** Names the cause of a visual change from the facts of a page's elements, then and now. */
@NullMarked
package dev.domotion.internal.verdict.explain;

import org.jspecify.annotations.NullMarked;
