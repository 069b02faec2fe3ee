package org.beachmark.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beachmark.runtime.Calculation;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.catalog.ClassPathExtensions;
import org.beachmark.runtime.internal.catalog.Slot;

/**
 * A calculation on one line: the id of its analysis, then words of the form name=value.
 *
 * <pre>crack-growth-life a0=2 af=16 geometry=penny growthLaw=paris C=4e-12 loading=table levels='100,1; 50,9'</pre>
 *
 * <p>The name of a slot chooses its contribution. Any other is an input: its path, or its bare name if one chosen
 * contribution alone has it. A later word replaces an earlier one, and an empty value takes it away.
 */
final class Notation {
    private static final Catalog CATALOG = new Catalog(new ClassPathExtensions(Notation.class.getClassLoader()));
    private static final Pattern WORD = Pattern.compile("\\G\\s+([\\w.-]+)=(?:'([^']*)'|(\\S*))");

    private Notation() {}

    static Catalog catalog() {
        return CATALOG;
    }

    static Calculation parse(String line) {
        String analysis = line.strip().split("\\s")[0];
        Map<String, String> texts = texts(line.strip().substring(analysis.length()));
        Map<Slot, String> chosen = new EnumMap<>(Map.of(Slot.METHOD, analysis));
        Calculation calculation = Calculation.of(analysis);
        for (Slot slot : Slot.values()) {
            if (slot.role().isPresent() && texts.containsKey(slot.key())) {
                chosen.put(slot, texts.remove(slot.key()));
                calculation = calculation.with(slot.role().get(), chosen.get(slot));
            }
        }
        for (Map.Entry<String, String> input : texts.entrySet()) {
            calculation = calculation.set(path(input.getKey(), chosen), input.getValue());
        }
        return calculation;
    }

    /** The words of a line that starts with a space. */
    static Map<String, String> texts(String words) {
        Map<String, String> texts = new LinkedHashMap<>();
        Matcher word = WORD.matcher(words);
        int end = 0;
        while (word.find()) {
            texts.put(word.group(1), Objects.toString(word.group(2), word.group(3)));
            end = word.end();
        }
        assertTrue(words.substring(end).isBlank(), "not name=value: " + words.substring(end));
        texts.values().removeIf(String::isEmpty);
        return texts;
    }

    private static String path(String name, Map<Slot, String> chosen) {
        List<String> paths = chosen.entrySet().stream()
                .filter(choice -> CATALOG.find(choice.getKey(), choice.getValue())
                        .flatMap(entry -> entry.parameter(name))
                        .isPresent())
                .map(choice -> choice.getKey().path(name))
                .toList();
        // The analysis's own inputs have no longer path, so it comes first.
        assertTrue(paths.size() < 2 || paths.contains(name), () -> name + " could be any of " + paths);
        return paths.isEmpty() ? name : paths.get(0);
    }
}
