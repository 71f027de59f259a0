package org.scute.river.fit;

import org.jspecify.annotations.Nullable;

public record Plan(
        int years,
        double effort,
        @Nullable Boolean doubleTags,
        @Nullable Integer transmittersPerYear,
        @Nullable Double countCv) {}
