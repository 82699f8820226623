/** Changes baselines after a run, with no browser: approving, undoing and pruning. */
@NullMarked
package dev.domotion.internal.review.approve;

import org.jspecify.annotations.NullMarked;
