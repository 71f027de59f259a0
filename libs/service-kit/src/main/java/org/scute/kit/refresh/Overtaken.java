package org.scute.kit.refresh;

/** Ends a refresh whose inputs have changed since it began. It is no fault: the subject is still stale, and is taken again. */
public final class Overtaken extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Overtaken() {
        super("Newer inputs have come.");
    }
}
