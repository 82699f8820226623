/** Stores a run in the output folder: its journal, its pictures and results.json. */
@NullMarked
package dev.domotion.internal.review.store;

import org.jspecify.annotations.NullMarked;
