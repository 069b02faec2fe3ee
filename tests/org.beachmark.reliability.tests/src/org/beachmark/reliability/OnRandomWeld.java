package org.beachmark.reliability;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.function.Function;
import org.beachmark.core.results.Result;
import org.beachmark.runtime.RandomInputs;
import org.beachmark.runtime.Runner;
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

    /** With {@link ClosedFormCrack} among the analyses. */
    Answer inClosedForm(RandomInputs inputs) {
        return withClosedForm(runner -> runner.run(inputs));
    }

    Answer withClosedForm(Function<Runner, Result> work) {
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            write("plugin.xml", ClosedFormCrack.PLUGIN_XML);
            return new Answer(work.apply(Runner.of(loader)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The standard error in a value's note. */
    static double errorOf(Answer answer, String name) {
        String note = answer.result().value(name).orElseThrow().note();
        return note.isEmpty() ? 0 : Double.parseDouble(note.replace("standard error ", ""));
    }

    Answer answer(RandomInputs inputs) {
        return new Answer(runner().run(inputs));
    }
}
