package org.scute.events;

import java.time.LocalDate;
import java.util.List;

/**
 * Which old versions of the forecasts to delete.
 *
 * @param before only those issued before this day, in UTC
 * @param adopted those to keep whatever their age, each as population/version
 */
public record Thinning(LocalDate before, List<String> adopted) {
    public record Thinned(int versionsDeleted, long versionsKept) {}
}
