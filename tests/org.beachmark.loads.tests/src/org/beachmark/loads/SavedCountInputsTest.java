package org.beachmark.loads;

import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.Test;

/** An input that a saved count cannot follow, or takes from another, is never passed over in silence. */
class SavedCountInputsTest extends OnRuntime {
    private static final String DAMAGE = "damage curve=en1993 category=80 loading=history ";

    private void save(String name, String rows, String inputs) {
        answer("rainflow-count file=" + write(name + ".csv", rows) + " save-count=" + name + ".count " + inputs);
    }

    @Test
    void aFilterCannotReachTheRowsOfASavedCount() {
        save("w", "stress (MPa),lane\n0,1\n50,1\n0,1\n100,2\n0,2\n", "column=1");
        assertEquals(50, answer(DAMAGE + "file=w.csv column=1 where='lane = 1'").value("maxRange"));
        assertContains(answer(DAMAGE + "file=w.count where='lane = 1'").warnings(), "w.count", "filter");
        assertEquals("", answer(DAMAGE + "file=w.count").warnings());
    }

    @Test
    void aScaleThatOneCountTakesFromAnotherIsNamed() {
        save("g", "stress (MPa)\n0\n25\n0\n", "scale=2");
        save("m", "stress (MPa)\n0\n60\n0\n", "");
        save("n", "stress (MPa)\n0\n60\n0\n", "scale=2");
        assertContains(
                answer(DAMAGE + "file='g.count; m.count'").warnings(), "m.count was saved with no scale", "g.count");
        assertEquals("", answer(DAMAGE + "file='g.count; n.count'").warnings());
    }
}
