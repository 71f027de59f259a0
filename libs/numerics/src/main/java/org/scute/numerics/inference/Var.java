package org.scute.numerics.inference;

import java.util.Collection;

/** A value on a {@link Tape}. Arithmetic on it computes nothing yet: it records the step. */
public record Var(Tape tape, int node) {
    public Var plus(Var other) {
        return tape.step(Tape.ADD, this, other);
    }

    public Var plus(double constant) {
        return constant == 0 ? this : plus(tape.constant(constant));
    }

    public Var minus(Var other) {
        return tape.step(Tape.SUBTRACT, this, other);
    }

    public Var times(Var other) {
        return tape.step(Tape.MULTIPLY, this, other);
    }

    public Var times(double constant) {
        return constant == 1 ? this : times(tape.constant(constant));
    }

    public Var over(Var other) {
        return tape.step(Tape.DIVIDE, this, other);
    }

    public Var negated() {
        return times(-1);
    }

    /** 1 − x. */
    public Var complement() {
        return tape.constant(1).minus(this);
    }

    public Var squared() {
        return times(this);
    }

    public Var exp() {
        return tape.step(Tape.EXP, this, this);
    }

    /** eˣ − 1, which keeps its digits near zero. */
    public Var expm1() {
        return tape.step(Tape.EXPM1, this, this);
    }

    public Var log() {
        return tape.step(Tape.LOG, this, this);
    }

    /** 1 / (1 + e⁻ˣ). */
    public Var logistic() {
        return tape.step(Tape.LOGISTIC, this, this);
    }

    public Var tanh() {
        return times(2).logistic().times(2).plus(-1);
    }

    /** max(0, x), with its corner rounded over about {@code width}: width × log(1 + e^(x / width)). */
    public Var positivePart(double width) {
        Var scaled = times(1 / width);
        return tape.step(Tape.SOFTPLUS, scaled, scaled).times(width);
    }

    /** log Γ(x), for x > 0: Stirling's series at x + 3, which is within 0.000005, brought back by Γ(x + 1) = x Γ(x). */
    public Var logGamma() {
        Var y = plus(3);
        Var inverse = tape.constant(1).over(y);
        return y.plus(-0.5)
                .times(y.log())
                .minus(y)
                .plus(inverse.times(inverse.squared().times(-1 / 360.0).plus(1 / 12.0)))
                .plus(0.5 * Math.log(2 * Math.PI))
                .minus(times(plus(1)).times(plus(2)).log());
    }

    /** This plus all the others. */
    public Var plusAll(Collection<Var> others) {
        Var sum = this;
        for (Var other : others) {
            sum = sum.plus(other);
        }
        return sum;
    }
}
