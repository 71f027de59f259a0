package org.scute.demography.fish;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scute.events.Capture;
import org.scute.events.Destination;

/**
 * A capture, in another population or area, of a fish that this population's captures name. It was alive, and away.
 *
 * @param tags all the tags by which this population's captures name the fish, sorted
 */
public record MetElsewhere(
        Destination water, List<String> tags, @Nullable LocalDate date, int year, Capture.Fate fate) {}
