package org.scute.river.records;

/** The juveniles of one season and size class whose ages were read. */
public record AgedFish(int season, int sizeClass, int fish, double sumOfAges) {}
