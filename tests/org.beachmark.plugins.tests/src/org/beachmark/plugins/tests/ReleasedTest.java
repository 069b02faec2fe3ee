package org.beachmark.plugins.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What release 0.1.0 saved or built gives the numbers that it gave then. See tests/released. */
class ReleasedTest extends WithOwnHome {
    private static final Path RELEASE = CHECKOUT.resolve("tests/released/0.1.0");

    static Stream<String> examples() throws IOException {
        return named("examples", ".beachmark");
    }

    private static Stream<String> named(String subfolder, String ending) throws IOException {
        try (Stream<Path> files = Files.list(RELEASE.resolve(subfolder))) {
            List<String> names = files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(ending))
                    .sorted()
                    .toList();
            assertFalse(names.isEmpty(), subfolder);
            return names.stream();
        }
    }

    private void copy(String subfolder) throws IOException {
        for (String name : named(subfolder, "").toList()) {
            Files.copy(RELEASE.resolve(subfolder).resolve(name), folder.resolve(name));
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleGivesTheSameValues(String study) throws IOException {
        copy("examples");
        assertAsReleased(study.replace(".beachmark", ".json"), "run " + study);
    }

    @Test
    void aSavedCountGivesTheSameCountAndTheSameLife() throws IOException {
        copy("counts");
        assertAsReleased("count.json", "count girder.count --list-limit 0");
        assertAsReleased("life.json", "life --a0 2 --af 16 --C 4e-12 --threshold 3 --history girder.count");
    }

    @Test
    void thePluginsLoadUnchangedAndGiveTheSameValues() throws IOException {
        copy("plugins");
        named("plugins", ".jar").forEach(jar -> done("plugin install " + jar));
        for (String study : named("plugins", ".beachmark").toList()) {
            assertAsReleased(study.replace(".beachmark", ".json"), "run " + study);
        }
    }

    private void assertAsReleased(String released, String command) throws IOException {
        JsonElement expected = JsonParser.parseString(Files.readString(folder.resolve(released)));
        assertKept(expected, JsonParser.parseString(done(command + " --json")), command);
    }

    /** Every key, row and number is still there. Keys and warnings may be added, and sentences reworded. */
    private static void assertKept(JsonElement then, JsonElement now, String path) {
        assertNotNull(now, path);
        if (then.isJsonObject()) {
            then.getAsJsonObject()
                    .asMap()
                    .forEach((key, value) ->
                            assertKept(value, now.getAsJsonObject().get(key), path + "/" + key));
        } else if (then.isJsonArray()) {
            int size = then.getAsJsonArray().size();
            int found = now.getAsJsonArray().size();
            assertEquals(size, path.endsWith("/warnings") ? Math.min(size, found) : found, path);
            for (int i = 0; i < then.getAsJsonArray().size(); i++) {
                assertKept(then.getAsJsonArray().get(i), now.getAsJsonArray().get(i), path + "/" + i);
            }
        } else if (then.isJsonPrimitive() && then.getAsJsonPrimitive().isNumber()) {
            assertEquals(then.getAsDouble(), now.getAsDouble(), 1e-9 * Math.abs(then.getAsDouble()), path);
        } else if (!path.matches(".*/(warnings/\\d+|note)")) {
            assertEquals(then, now, path);
        }
    }
}
