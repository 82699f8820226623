/** Examines the settings, the browser and the fonts, for the doctor command. */
@NullMarked
package dev.domotion.internal.cli.doctor;

import org.jspecify.annotations.NullMarked;
