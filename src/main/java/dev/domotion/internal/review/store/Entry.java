package dev.domotion.internal.review.store;

import dev.domotion.internal.support.io.Hashes;
import dev.domotion.internal.verdict.results.FileRole;
import dev.domotion.internal.verdict.results.Result;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * A result as the output folder keeps it.
 *
 * @param id unique in its run: the fragment of its link
 * @param result what the check found
 * @param pictures its files
 * @param baseline its baseline's path in the snapshots folder, without an extension, or empty
 * @param baselineHash for a candidate, the {@link Fingerprint} of the baseline that it failed
 *     against
 * @param candidateHash that of the actual pictures if they can be approved, or else empty
 * @param origin the project and the snapshots folder that it belongs to
 */
public record Entry(
    String id,
    Result result,
    Map<FileRole, StoredPicture> pictures,
    String baseline,
    String baselineHash,
    String candidateHash,
    Origin origin) {

  public Entry {
    pictures = Collections.unmodifiableMap(new TreeMap<>(pictures));
  }

  /** Whether the actual pictures can be approved. */
  public boolean candidate() {
    return !candidateHash.isEmpty();
  }

  /** Stands for the id where that cannot be typed. */
  public String key() {
    return Hashes.sha256(id).substring(0, 12);
  }

  /** Its id without its module. */
  public String localId() {
    return id.startsWith(origin.prefix()) ? id.substring(origin.prefix().length()) : id;
  }

  /** This entry with another result. */
  public Entry with(Result other) {
    return new Entry(id, other, pictures, baseline, baselineHash, candidateHash, origin);
  }
}
