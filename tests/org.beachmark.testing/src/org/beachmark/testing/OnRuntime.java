package org.beachmark.testing;

import java.util.function.Consumer;
import org.beachmark.core.extensions.Role;
import org.beachmark.runtime.Calculation;
import org.beachmark.runtime.Runner;
import org.beachmark.runtime.internal.catalog.Catalog;

/** A test that runs contributions through the public runtime, in a folder of its own. See {@link Notation}. */
public abstract class OnRuntime extends WithFolder {
    /** The reference weld of the theory page, without its loading. */
    protected static final String WELD =
            "crack-growth-life a0=2 af=16 geometry=penny growthLaw=paris C=4e-12 m=3 threshold=3 ";

    private static final Runner RUNNER = Runner.onClassPath();

    protected Runner runner() {
        return RUNNER.in(folder);
    }

    /** What is on the class path, the {@link Strangers} included. */
    protected static Catalog catalog() {
        return Notation.catalog();
    }

    protected static Calculation calculation(String line) {
        return Notation.parse(line);
    }

    protected Answer answer(String line) {
        return new Answer(runner().run(calculation(line)));
    }

    /** A part by itself, from its id and words of the form name=value. */
    protected <T> T part(Role<T> role, String line, Consumer<String> warnings) {
        String id = line.split("\\s")[0];
        return runner().part(role, id, Notation.texts(line.substring(id.length())), warnings);
    }

    /** The calculation is refused with one line that has all those parts. A parameter stands in it as ", name:". */
    protected void assertRefused(String line, String... parts) {
        Calculation calculation = calculation(line);
        Checks.assertBadInput(() -> runner().run(calculation), parts);
    }
}
