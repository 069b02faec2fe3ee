package org.beachmark.contract.tests;

import com.google.gson.JsonElement;
import java.util.Map;
import java.util.stream.Collectors;
import org.beachmark.testing.Checks;
import org.beachmark.testing.WithFolder;

/** A test that works in an empty folder, through the command line. */
abstract class InFolder extends WithFolder {
    /** The reference weld of the theory page, without its loading. */
    static final String WELD = "life --a0 2 --af 16 --C 4e-12 --m 3 --threshold 3 ";

    Invocation run(String commandLine) {
        return Invocation.of(folder, commandLine);
    }

    Answer answer(String commandLine) {
        return new Answer(run(commandLine + " --json").json());
    }

    /** The results of a study, by the ids of their items. */
    Map<String, Answer> answers(String study) {
        return run("run '" + study + "' --json").json().getAsJsonArray("analyses").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .collect(Collectors.toMap(json -> json.get("id").getAsString(), Answer::new));
    }

    /** Writes a study with that content. */
    String study(String items) {
        return write(
                "s.beachmark",
                "<beachmark:study xmlns:beachmark='urn:beachmark:study' formatVersion='1'>\n" + items
                        + "</beachmark:study>");
    }

    static String example(String name) {
        return Checks.CHECKOUT.resolve("examples").resolve(name + ".beachmark").toString();
    }
}
