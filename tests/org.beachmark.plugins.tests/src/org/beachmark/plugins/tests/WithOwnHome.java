package org.beachmark.plugins.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.beachmark.cli.internal.Shell;
import org.beachmark.plugins.internal.UserPlugins;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a user's folder without plug-ins, and a command line in this process. */
abstract class WithOwnHome {
    static final Path CHECKOUT = Path.of(System.getProperty("beachmark.checkout"));

    @TempDir
    Path folder;

    /** One finished command. */
    public record Run(int status, String out, String err) {
        /** The first value of that name in its JSON. */
        double value(String name) {
            assertEquals(0, status, err);
            JsonObject json = JsonParser.parseString(out).getAsJsonObject();
            JsonObject first = json.has("analyses")
                    ? json.getAsJsonArray("analyses").get(0).getAsJsonObject()
                    : json;
            return first.getAsJsonObject("values")
                    .getAsJsonObject(name)
                    .get("value")
                    .getAsDouble();
        }
    }

    @BeforeEach
    void moveIn() {
        System.setProperty("beachmark.home", folder.resolve("home").toString());
        UserPlugins.open().load();
    }

    Run run(String command) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = new Shell(new PrintWriter(out), new PrintWriter(err), folder).execute(command.split(" "));
        return new Run(status, out.toString(), err.toString());
    }

    String done(String command) {
        Run run = run(command);
        assertEquals(0, run.status(), run.err());
        return run.out();
    }

    void refused(String command, String message) {
        Run run = run(command);
        assertEquals(2, run.status(), run.out() + run.err());
        assertHolds(run.err(), message);
    }

    static void assertHolds(String text, String part) {
        assertTrue(text.contains(part), part + " is not in: " + text);
    }

    /** Builds the project in a folder, and installs it. */
    void install(String project) {
        done("plugin install " + build(project));
    }

    /** Builds the project in a folder, and gives its jar's relative path. */
    String build(String project) {
        return folder.relativize(Path.of(done("plugin build " + project).strip().replace("Built ", "")))
                .toString();
    }

    void edit(String file, String old, String replacement) throws IOException {
        String text = Files.readString(folder.resolve(file));
        assertHolds(text, old);
        Files.writeString(folder.resolve(file), text.replace(old, replacement));
    }
}
