package org.beachmark.reliability.probability;

import org.beachmark.core.InputException;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.units.Dimension;
import org.beachmark.reliability.internal.variables.Variable;

/** A named random variable. A mean and a standard deviation are those of the variable, never of its logarithm. */
public final class RandomVariable {
    private final Variable variable;

    private RandomVariable(Variable variable) {
        this.variable = variable;
    }

    /** A normal variable. */
    public static RandomVariable normal(String name, double mean, double deviation) {
        return of(name, "normal(" + mean + ", " + deviation + ")");
    }

    /** A lognormal variable. */
    public static RandomVariable lognormal(String name, double mean, double deviation) {
        return of(name, "lognormal(" + mean + ", " + deviation + ")");
    }

    /**
     * A variable of any distribution that a study takes, such as "gumbel(150, 20%)", in numbers without units.
     *
     * @throws InputException saying what is allowed
     */
    public static RandomVariable of(String name, String distribution) {
        try {
            return new RandomVariable(Variable.parse(name, distribution, NumberType.of(Dimension.NONE)));
        } catch (InputException e) {
            throw new InputException(name + ": " + e.getMessage());
        }
    }

    Variable variable() {
        return variable;
    }
}
