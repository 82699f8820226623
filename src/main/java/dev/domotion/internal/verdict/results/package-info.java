/** What a check of one snapshot found, on its way from the verdict to the report. */
@NullMarked
package dev.domotion.internal.verdict.results;

import org.jspecify.annotations.NullMarked;
