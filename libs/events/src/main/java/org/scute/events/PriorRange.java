package org.scute.events;

/** The range that holds 95% of a prior, in its natural unit. Equal ends fix its value. */
public record PriorRange(double lower, double upper) {}
