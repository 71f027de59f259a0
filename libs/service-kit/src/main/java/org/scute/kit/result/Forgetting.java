package org.scute.kit.result;

/**
 * Fired within the transaction that starts a rebuild. A service that remembers what it has computed or published
 * observes this, and forgets it: after a restore, the broker no longer has those events.
 */
public record Forgetting() {}
