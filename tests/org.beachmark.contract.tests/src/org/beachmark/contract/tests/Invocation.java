package org.beachmark.contract.tests;

import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** One finished run of the command line, in this process. */
record Invocation(int status, String out, String err) {
    /** Splits at spaces, but not within single quotes. */
    static Invocation of(Path folder, String commandLine) {
        String[] arguments = Pattern.compile("'([^']*)'|\\S+")
                .matcher(commandLine)
                .results()
                .map(word -> word.group(1) == null ? word.group() : word.group(1))
                .toArray(String[]::new);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = new org.beachmark.cli.internal.Shell(new PrintWriter(out), new PrintWriter(err), folder)
                .execute(arguments);
        return new Invocation(status, out.toString(), err.toString());
    }

    JsonObject json() {
        assertEquals(0, status, err);
        return JsonParser.parseString(out).getAsJsonObject();
    }

    /** Status 2, nothing on standard output, and one line on standard error that has all those parts. */
    static void assertRefused(Invocation run, String... parts) {
        assertEquals(2, run.status(), run.toString());
        assertEquals("", run.out());
        assertEquals(1, run.err().lines().count(), run.err());
        assertContains(run.err(), parts);
    }
}
