/** What the commands know of the user's build: its modules, and how its shells read a word. */
@NullMarked
package dev.domotion.internal.review.build;

import org.jspecify.annotations.NullMarked;
