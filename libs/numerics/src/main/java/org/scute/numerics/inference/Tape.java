package org.scute.numerics.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Records a calculation once, so that a {@link Replay} can repeat it at any parameters and give its exact gradient by
 * reverse-mode differentiation. The steps may depend on the data, but not on the parameters' values.
 */
public final class Tape {
    static final int GIVEN = 0;
    static final int ADD = 1;
    static final int SUBTRACT = 2;
    static final int MULTIPLY = 3;
    static final int DIVIDE = 4;
    static final int EXP = 5;
    static final int EXPM1 = 6;
    static final int LOG = 7;
    static final int LOGISTIC = 8;
    static final int SOFTPLUS = 9;
    /** A block's first operand is its number among the calls. Its outputs are the nodes that follow it. */
    static final int BLOCK = 10;
    /** The first operand is the node of its block. */
    static final int BLOCK_OUTPUT = 11;

    record Call(Block block, int[] inputs, int outputs) {}

    final List<Call> calls = new ArrayList<>();
    final List<Var> parameters = new ArrayList<>();
    final Map<Double, Var> constants = new HashMap<>();
    int[] operation = new int[1024];
    int[] left = new int[1024];
    int[] right = new int[1024];
    int size;

    /** The values of the replay that ran last, whose forward pass the blocks still hold. */
    double[] lastRun = {};

    /** The next coordinate of the points at which the tape will be replayed. */
    public Var parameter() {
        Var parameter = add(GIVEN, 0, 0);
        parameters.add(parameter);
        return parameter;
    }

    public Var constant(double value) {
        return constants.computeIfAbsent(value, any -> add(GIVEN, 0, 0));
    }

    /** Records a call of a block, and gives its outputs. */
    public Var[] call(Block block, List<Var> inputs, int outputs) {
        int node = add(BLOCK, calls.size(), 0).node();
        calls.add(new Call(block, inputs.stream().mapToInt(Var::node).toArray(), outputs));
        Var[] results = new Var[outputs];
        Arrays.setAll(results, any -> add(BLOCK_OUTPUT, node, 0));
        return results;
    }

    /** Repeats only the steps that these outputs need. */
    public Replay replay(List<Var> outputs) {
        return new Replay(this, outputs);
    }

    Var step(int kind, Var first, Var second) {
        return add(kind, first.node(), second.node());
    }

    private Var add(int kind, int first, int second) {
        if (size == operation.length) {
            operation = Arrays.copyOf(operation, 2 * size);
            left = Arrays.copyOf(left, 2 * size);
            right = Arrays.copyOf(right, 2 * size);
        }
        operation[size] = kind;
        left[size] = first;
        right[size] = second;
        return new Var(this, size++);
    }
}
