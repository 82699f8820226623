/** The settings of a run, read from configuration parameters and the environment. */
@NullMarked
package dev.domotion.internal.support.settings;

import org.jspecify.annotations.NullMarked;
