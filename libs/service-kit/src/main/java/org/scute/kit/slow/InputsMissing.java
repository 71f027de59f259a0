package org.scute.kit.slow;

/**
 * Thrown by an analysis whose rows have not all arrived. It stays pending, and nothing is logged: their arrival marks
 * stale either the analysis or the result that asked for it.
 */
public final class InputsMissing extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputsMissing() {
        super("The rows have not all arrived.", null, false, false);
    }
}
