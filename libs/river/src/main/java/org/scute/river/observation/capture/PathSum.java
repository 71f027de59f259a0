package org.scute.river.observation.capture;

import static org.scute.river.observation.capture.Passage.LANES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.scute.numerics.inference.Block;
import org.scute.numerics.inference.Tape;
import org.scute.numerics.inference.Var;

/**
 * The sum of the log chances of many histories. A history's chance is a sum, over catchabilities and over paths through
 * its unknown sizes and sex, of a product of table entries. The paths form a graph, whose edges each carry two entries.
 */
final class PathSum implements Block {
    /** The node at which every path starts. */
    static final int START = 0;

    /** Keeps the logarithm finite where a search strays to parameters under which a history is impossible. */
    private static final double LEAST_CHANCE = 1e-300;

    /** Four numbers for each edge: its two nodes, and its two entries. */
    private final int[] edges;

    private final int[] ends;
    private final int[] fish;
    private final double[] chance;
    private final double[] worth;

    /** Add each edge after all those that lead to its start. An entry has a value for each catchability. */
    static final class Builder {
        private final IntStream.Builder edges = IntStream.builder();
        private final IntStream.Builder ends = IntStream.builder();
        private final IntStream.Builder fish = IntStream.builder();
        private final Map<Var, Integer> places = new HashMap<>();
        private final List<Var> entries = new ArrayList<>();
        private int nodes = 1;

        /** Some new nodes, numbered from the one that it returns. */
        int nodes(int count) {
            nodes += count;
            return nodes - count;
        }

        void edge(int from, int to, Var[] one, Var[] other) {
            edges.add(from * LANES).add(to * LANES).add(place(one)).add(place(other));
        }

        /** The paths that reach this node are the history of so many fish. */
        void end(int node, int count) {
            ends.add(node * LANES);
            fish.add(count);
        }

        Var logLikelihood(Tape tape) {
            return tape.call(new PathSum(this), entries, 1)[0];
        }

        private int place(Var[] entry) {
            return places.computeIfAbsent(entry[0], any -> {
                entries.addAll(Arrays.asList(entry));
                return entries.size() - LANES;
            });
        }
    }

    private PathSum(Builder graph) {
        edges = graph.edges.build().toArray();
        ends = graph.ends.build().toArray();
        fish = graph.fish.build().toArray();
        chance = new double[graph.nodes * LANES];
        worth = new double[chance.length];
    }

    @Override
    public void forward(double[] in, double[] out) {
        Arrays.fill(chance, 0);
        Arrays.fill(chance, 0, LANES, 1);
        for (int e = 0; e < edges.length; e += 4) {
            int from = edges[e];
            int to = edges[e + 1];
            int one = edges[e + 2];
            int other = edges[e + 3];
            for (int c = 0; c < LANES; c++) {
                chance[to + c] += chance[from + c] * in[one + c] * in[other + c];
            }
        }
        double sum = 0;
        for (int i = 0; i < ends.length; i++) {
            sum += fish[i] * Math.log(total(ends[i]));
        }
        out[0] = sum;
    }

    @Override
    public void reverse(double[] in, double[] ofOutputs, double[] ofInputs) {
        Arrays.fill(worth, 0);
        for (int i = 0; i < ends.length; i++) {
            double slope = ofOutputs[0] * fish[i] / total(ends[i]);
            for (int c = 0; c < LANES; c++) {
                worth[ends[i] + c] = slope;
            }
        }
        for (int e = edges.length - 4; e >= 0; e -= 4) {
            int from = edges[e];
            int to = edges[e + 1];
            int one = edges[e + 2];
            int other = edges[e + 3];
            for (int c = 0; c < LANES; c++) {
                double through = worth[to + c] * chance[from + c];
                worth[from + c] += worth[to + c] * in[one + c] * in[other + c];
                ofInputs[one + c] += through * in[other + c];
                ofInputs[other + c] += through * in[one + c];
            }
        }
    }

    private double total(int node) {
        double total = LEAST_CHANCE;
        for (int c = 0; c < LANES; c++) {
            total += chance[node + c];
        }
        return total;
    }
}
