package org.rhinewatch.store.evidence;

import java.util.List;
import org.rhinewatch.store.finding.StoredFinding;
import org.rhinewatch.store.identity.Identity;

/**
 * The vessel that a case is about, as she was on the day of its latest finding. A candidate is never one.
 *
 * @param basis how she was identified, in a sentence
 * @param findings those that stand and are hers under this owner, oldest first
 */
public record Sender(Identity identity, String basis, List<StoredFinding> findings) {}
