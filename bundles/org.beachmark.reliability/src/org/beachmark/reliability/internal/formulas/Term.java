package org.beachmark.reliability.internal.formulas;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;

/** A part of a formula. It has a value at one point, and values at many, which spreads the cost of walking the tree. */
public sealed interface Term extends ToDoubleFunction<double[]> {
    /** The values at points given as one array for each variable. Only an input gives an array that is not its own. */
    double[] columns(double[][] x);

    /** A number. */
    record Constant(double value) implements Term {
        @Override
        public double applyAsDouble(double[] x) {
            return value;
        }

        @Override
        public double[] columns(double[][] x) {
            double[] values = new double[x[0].length];
            Arrays.fill(values, value);
            return values;
        }
    }

    /** A variable. */
    record Input(int index) implements Term {
        @Override
        public double applyAsDouble(double[] x) {
            return x[index];
        }

        @Override
        public double[] columns(double[][] x) {
            return x[index];
        }
    }

    /** One of + − * /. */
    record Arithmetic(char sign, Term left, Term right) implements Term {
        @Override
        public double applyAsDouble(double[] x) {
            double a = left.applyAsDouble(x);
            double b = right.applyAsDouble(x);
            return switch (sign) {
                case '+' -> a + b;
                case '-' -> a - b;
                case '*' -> a * b;
                default -> a / b;
            };
        }

        @Override
        public double[] columns(double[][] x) {
            double[] a = left.columns(x);
            double[] b = right.columns(x);
            double[] c = left instanceof Input ? a.clone() : a;
            // A loop for each sign, so that none has a branch inside.
            switch (sign) {
                case '+' -> {
                    for (int i = 0; i < c.length; i++) {
                        c[i] += b[i];
                    }
                }
                case '-' -> {
                    for (int i = 0; i < c.length; i++) {
                        c[i] -= b[i];
                    }
                }
                case '*' -> {
                    for (int i = 0; i < c.length; i++) {
                        c[i] *= b[i];
                    }
                }
                default -> {
                    for (int i = 0; i < c.length; i++) {
                        c[i] /= b[i];
                    }
                }
            }
            return c;
        }
    }

    /** Any other function. */
    record Binary(DoubleBinaryOperator function, Term left, Term right) implements Term {
        @Override
        public double applyAsDouble(double[] x) {
            return function.applyAsDouble(left.applyAsDouble(x), right.applyAsDouble(x));
        }

        @Override
        public double[] columns(double[][] x) {
            double[] a = left.columns(x);
            double[] b = right.columns(x);
            double[] c = new double[a.length];
            Arrays.setAll(c, i -> function.applyAsDouble(a[i], b[i]));
            return c;
        }
    }
}
