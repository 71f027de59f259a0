package org.scute.river.management;

/** Nothing under one value, all from another, and a straight line between. */
record Ramp(double from, double to) {
    double at(double value) {
        return value >= to ? 1 : value <= from ? 0 : (value - from) / (to - from);
    }
}
