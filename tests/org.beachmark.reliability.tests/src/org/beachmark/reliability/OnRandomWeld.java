package org.beachmark.reliability;

import org.beachmark.runtime.RandomInputs;
import org.beachmark.testing.Answer;
import org.beachmark.testing.OnRuntime;

/** A test that asks questions about a weld with random inputs. */
abstract class OnRandomWeld extends OnRuntime {
    /** A penny crack from 1 to 16 mm under 100 MPa, 1e5 times a year. */
    static final String CONSTANT = WELD + "a0=1 threshold=0 loading=constant range=100 cycle-rate=1e5/year";

    /** A question, with its values as NAME=VALUE. */
    static RandomInputs question(String line, String id, String... values) {
        RandomInputs inputs = RandomInputs.of(calculation(line), id);
        for (String value : values) {
            inputs = inputs.set(value.split("=")[0], value.split("=")[1]);
        }
        return inputs;
    }

    /** With the usual scatter in the flaw and in the growth rate. */
    static RandomInputs scattered(RandomInputs inputs) {
        return inputs.random("a0", "lognormal(1, 40%)").random("growthLaw.C", "lognormal(4e-12, 40%)");
    }

    Answer answer(RandomInputs inputs) {
        return new Answer(runner().run(inputs));
    }
}
