package org.beachmark.app.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.concurrent.TimeUnit;

/** Real keys. Only they reach a native dialog, or go through the key bindings. */
final class Keyboard {
    private static final long PATIENCE_SECONDS = 60;

    private Keyboard() {}

    /** Waits for a window whose title starts so, and presses keys in it. */
    static void press(String title, String keys) throws IOException, InterruptedException {
        run("xdotool", "search", "--sync", "--onlyvisible", "--name", "^" + title, "windowfocus", "sleep", "0.5");
        press(keys);
    }

    /** Presses keys wherever the focus is. */
    static void press(String keys) throws IOException, InterruptedException {
        run("xdotool", "key", "--delay", "100", keys);
    }

    private static void run(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).start();
        try {
            assertTrue(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS), String.join(" ", command));
            assertEquals(0, process.exitValue());
        } finally {
            process.destroy();
        }
    }
}
