package org.scute.numerics.inference;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.scute.numerics.Objective;

/** Runs a recorded calculation. As an objective it is its first output. Replays of one tape share a thread. */
public final class Replay implements Objective {
    private record Workspace(Tape.Call call, double[] inputs, double[] outputs, double[] inputAdjoints) {
        Workspace(Tape.Call call) {
            this(call, new double[call.inputs().length], new double[call.outputs()], new double[call.inputs().length]);
        }
    }

    /** Four numbers for each step: its operation, its node and its two operands. */
    private final int[] steps;

    private final int[] parameters;
    private final int[] outputs;
    private final Workspace[] blocks;
    private final double[] value;
    private final double[] adjoint;
    private final Tape tape;
    private double[] point = {};

    Replay(Tape tape, List<Var> wanted) {
        this.tape = tape;
        parameters = tape.parameters.stream().mapToInt(Var::node).toArray();
        outputs = wanted.stream().mapToInt(Var::node).toArray();
        blocks = tape.calls.stream().map(Workspace::new).toArray(Workspace[]::new);
        value = new double[tape.size];
        adjoint = new double[tape.size];
        tape.constants.forEach((constant, place) -> value[place.node()] = constant);
        int[] nodes = needed(tape, outputs);
        steps = new int[4 * nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            steps[4 * i] = tape.operation[nodes[i]];
            steps[4 * i + 1] = nodes[i];
            steps[4 * i + 2] = tape.left[nodes[i]];
            steps[4 * i + 3] = tape.right[nodes[i]];
        }
    }

    private static int[] needed(Tape tape, int[] outputs) {
        boolean[] needed = new boolean[tape.size];
        Arrays.stream(outputs).forEach(node -> needed[node] = true);
        for (int node = tape.size - 1; node >= 0; node--) {
            int operation = tape.operation[node];
            if (needed[node] && operation == Tape.BLOCK) {
                Arrays.stream(tape.calls.get(tape.left[node]).inputs()).forEach(input -> needed[input] = true);
            } else if (needed[node] && operation != Tape.GIVEN) {
                needed[tape.left[node]] = true;
                needed[tape.right[node]] |= operation != Tape.BLOCK_OUTPUT;
            }
        }
        return IntStream.range(0, tape.size)
                .filter(node ->
                        needed[node] && tape.operation[node] != Tape.GIVEN && tape.operation[node] != Tape.BLOCK_OUTPUT)
                .toArray();
    }

    /** Every output at a point. */
    public double[] values(double[] at) {
        forward(at);
        double[] found = new double[outputs.length];
        Arrays.setAll(found, i -> value[outputs[i]]);
        return found;
    }

    @Override
    public double value(double[] at) {
        forward(at);
        return value[outputs[0]];
    }

    /** Straight after {@link #value} at the same point, it costs only the reverse pass. */
    @Override
    public double[] gradient(double[] at) {
        if (tape.lastRun != this.value || !Arrays.equals(at, point)) {
            forward(at);
        }
        reverse();
        double[] gradient = new double[parameters.length];
        Arrays.setAll(gradient, i -> adjoint[parameters[i]]);
        return gradient;
    }

    private void forward(double[] at) {
        point = at.clone();
        tape.lastRun = value;
        for (int i = 0; i < parameters.length; i++) {
            value[parameters[i]] = at[i];
        }
        for (int i = 0; i < steps.length; i += 4) {
            int node = steps[i + 1];
            double x = value[steps[i + 2]];
            switch (steps[i]) {
                case Tape.ADD -> value[node] = x + value[steps[i + 3]];
                case Tape.SUBTRACT -> value[node] = x - value[steps[i + 3]];
                case Tape.MULTIPLY -> value[node] = x * value[steps[i + 3]];
                case Tape.DIVIDE -> value[node] = x / value[steps[i + 3]];
                case Tape.EXP -> value[node] = Math.exp(x);
                case Tape.EXPM1 -> value[node] = Math.abs(x) < 1e-4 ? x * (1 + x / 2 + x * x / 6) : Math.exp(x) - 1;
                case Tape.LOG -> value[node] = Math.log(x);
                case Tape.LOGISTIC -> value[node] = 1 / (1 + Math.exp(-x));
                case Tape.SOFTPLUS -> value[node] = softplus(x);
                default -> runBlock(blocks[steps[i + 2]], node);
            }
        }
    }

    /** log(1 + eˣ). Java's log1p is several times slower than its log. */
    private static double softplus(double x) {
        double small = Math.exp(-Math.abs(x));
        return Math.max(0, x) + (small < 1e-4 ? small * (1 - small / 2 + small * small / 3) : Math.log(1 + small));
    }

    private void reverse() {
        Arrays.fill(adjoint, 0);
        adjoint[outputs[0]] = 1;
        for (int i = steps.length - 4; i >= 0; i -= 4) {
            int node = steps[i + 1];
            int x = steps[i + 2];
            int y = steps[i + 3];
            double slope = adjoint[node];
            switch (steps[i]) {
                case Tape.ADD -> {
                    adjoint[x] += slope;
                    adjoint[y] += slope;
                }
                case Tape.SUBTRACT -> {
                    adjoint[x] += slope;
                    adjoint[y] -= slope;
                }
                case Tape.MULTIPLY -> {
                    adjoint[x] += slope * value[y];
                    adjoint[y] += slope * value[x];
                }
                case Tape.DIVIDE -> {
                    adjoint[x] += slope / value[y];
                    adjoint[y] -= slope * value[node] / value[y];
                }
                case Tape.EXP -> adjoint[x] += slope * value[node];
                case Tape.EXPM1 -> adjoint[x] += slope * (value[node] + 1);
                case Tape.LOG -> adjoint[x] += slope / value[x];
                case Tape.LOGISTIC -> adjoint[x] += slope * value[node] * (1 - value[node]);
                case Tape.SOFTPLUS -> adjoint[x] += slope / (1 + Math.exp(-value[x]));
                default -> reverseBlock(blocks[x], node);
            }
        }
    }

    private void runBlock(Workspace work, int node) {
        int[] from = work.call().inputs();
        for (int i = 0; i < from.length; i++) {
            work.inputs()[i] = value[from[i]];
        }
        work.call().block().forward(work.inputs(), work.outputs());
        System.arraycopy(work.outputs(), 0, value, node + 1, work.outputs().length);
    }

    private void reverseBlock(Workspace work, int node) {
        double[] outputAdjoints = work.outputs();
        System.arraycopy(adjoint, node + 1, outputAdjoints, 0, outputAdjoints.length);
        Arrays.fill(work.inputAdjoints(), 0);
        work.call().block().reverse(work.inputs(), outputAdjoints, work.inputAdjoints());
        int[] from = work.call().inputs();
        for (int i = 0; i < from.length; i++) {
            adjoint[from[i]] += work.inputAdjoints()[i];
        }
    }
}
