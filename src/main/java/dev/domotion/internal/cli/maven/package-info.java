/** Offers the commands that need no browser as Maven goals. */
@NullMarked
package dev.domotion.internal.cli.maven;

import org.jspecify.annotations.NullMarked;
