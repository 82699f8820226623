/** Shows a run: the report, the Markdown summary and the last lines of the log. */
@NullMarked
package dev.domotion.internal.review.report;

import org.jspecify.annotations.NullMarked;
