/** Enters the results of a run, or of its shards, in the output folder and publishes them. */
@NullMarked
package dev.domotion.internal.review;

import org.jspecify.annotations.NullMarked;
