package dev.domotion.internal.browser;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Which of the installed browsers a pool runs.
 *
 * @param program none before the first launch, and for a remote browser
 * @param passedOver a sentence on each browser that was too old
 */
public record Launched(Optional<Path> program, List<String> passedOver) {}
