package org.scute.kit.result;

/** Fired after {@link Forgetting}, outside any transaction, for long work that would hold up new results within it. */
public record Forgotten() {}
