package dev.domotion.internal.verdict.results;

import java.net.URI;
import java.nio.file.Path;
import java.util.Map;

/**
 * Where a sink put a result.
 *
 * @param link the result's place in the report
 * @param files the pictures that were written
 * @param approval the command that approves this result alone; empty unless it is a candidate
 */
public record Receipt(URI link, Map<FileRole, Path> files, String approval) {
  public Receipt {
    files = Map.copyOf(files);
  }
}
