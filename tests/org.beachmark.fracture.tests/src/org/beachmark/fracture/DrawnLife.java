package org.beachmark.fracture;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.runtime.internal.catalog.CatalogEntry;
import org.beachmark.runtime.internal.catalog.Slot;

/**
 * A life whose geometry, law, loading, joint type and retardation are drawn from the catalog. A new contribution joins
 * by itself: its choices are drawn from its options, and its numbers by their names, or else left at their defaults.
 */
final class DrawnLife {
    static final List<Slot> SLOTS =
            List.of(Slot.GEOMETRY, Slot.GROWTH_LAW, Slot.LOADING, Slot.JOINT_TYPE, Slot.RETARDATION);

    /** Name, lowest and highest value. */
    private static final String NUMBERS = """
            Y 0.7 1.5; aspect 0.25 1.2; hole 10 14; toe-to-toe 10 60; attachment-thickness 6 15;
            attachment-length 40 200;
            leg 4 8; cap-width 8 20; scf 1 1.4; lever-ratio 0.8 1; s1 110 125; s2 100 105; s3 96 99; at-nominal 95 105;
            pretension 5 40; misalignment 0 1; peaking 0 0.3; slip 0.3 0.5; bolts 2 2; first-row 1 1; diameter 9 9.5;
            C 5e-11 2e-10; m 2.8 3.3; CA 1e-12 5e-12; mA 5 6; Kc 70 150; walker-exponent 0.3 0.9;
            threshold-exponent 0.4 1;
            wheeler-exponent 0.5 2; yield-strength 500 900; p 1.5 3; q 2 4""";

    /** These say how other inputs are to be read, so they keep their defaults. */
    private static final Set<String> UNITS = Set.of("C-units");

    final double thickness;
    final double width;
    final double initial;
    final double last;

    private final Random random;
    private final Path folder;
    private final Map<Slot, CatalogEntry> chosen = new EnumMap<>(Slot.class);
    private final Map<String, DoubleFunction<String>> texts = new HashMap<>();
    private final Map<Slot, Map<String, String>> options = new EnumMap<>(Slot.class);
    private final List<double[]> blocks = new ArrayList<>();
    private final String own;

    /** @param wanted which contributions an identity is about */
    DrawnLife(Random random, Path folder, BiPredicate<Slot, CatalogEntry> wanted) {
        this.random = random;
        this.folder = folder;
        thickness = between(6, 12);
        width = random.nextInt(4) == 0 ? between(30, 45) : between(80, 300);
        initial = between(0.15, 0.35) * thickness;

        IntStream.range(0, 2 + random.nextInt(2)).forEach(i -> {
            double lowest = between(0, 50);
            blocks.add(new double[] {lowest + between(25, 90), lowest, 1 + random.nextInt(6)});
        });
        name();
        for (Slot slot : SLOTS) {
            List<CatalogEntry> entries = registered(slot).stream()
                    .filter(entry -> wanted.test(slot, entry))
                    .toList();
            boolean without = slot == Slot.JOINT_TYPE && random.nextBoolean()
                    || slot == Slot.RETARDATION && random.nextInt(8) > 0;
            if (!entries.isEmpty() && !without) {
                choose(slot, entries.get(random.nextInt(entries.size())));
            }
        }
        if (is(Slot.LOADING, "traffic")) {
            drawTraffic();
        }
        if (isSpectral()) {
            drawPsd();
        }
        double far = between(0.4, 0.85) * thickness * (random.nextInt(3) == 0 ? 2.2 : 1);
        // Retarded cycles and a continuous spectrum cost the most, so their cracks have a short way to go.
        double near = initial * (has(Slot.RETARDATION) ? between(1.005, 1.03) : between(1.1, 1.5));
        last = has(Slot.RETARDATION) || is(Slot.LOADING, "beta") || isSpectral() ? near : far;
        own = " a0=" + initial + " af=" + last + level();
    }

    static List<CatalogEntry> registered(Slot slot) {
        return OnCracks.entries(slot).stream()
                .filter(entry -> !entry.id().startsWith("test-"))
                .toList();
    }

    double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    /** The text of each input by its name, against a factor on the loading. */
    private void name() {
        for (String number : NUMBERS.split(";")) {
            String[] words = number.strip().split(" ");
            fix(words[0], between(Double.parseDouble(words[1]), Double.parseDouble(words[2])));
        }
        fix("thickness", thickness);
        fix("width", width);
        fix("penetration", 0.45 * thickness);
        fix("bending", random.nextBoolean() ? 0 : between(0, 1));
        fix("threshold", random.nextBoolean() ? 0 : between(1, 4));
        fix("profile", "0," + between(1, 2.5) + ";1," + between(1, 1.3) + ";" + thickness + "," + between(-0.2, 1));
        String narrow = ";4,1;4.02," + between(0.2, 3) + ";4.04,1";
        fix("factors", "0," + between(1, 2) + ";3," + between(0.8, 1.2) + narrow + ";40," + between(1, 2));
        fix(
                "rates",
                "0,3,1e-10; 0,6,2e-8; 0,60,2e-5"
                        + (random.nextBoolean() ? "" : "; 0.6,2,1e-10; 0.6,5,3e-8; 0.6,40,2e-5"));
        double range = between(60, 130);
        texts.put("range", factor -> Double.toString(factor * range));
        texts.put("max-range", factor -> Double.toString(1.5 * factor * range));
        texts.put("levels", factor -> rows(block -> factor * (block[0] - block[1]) + "," + block[2], ";"));
        texts.put("blocks", factor -> rows(block -> factor * block[0] + "," + factor * block[1] + "," + block[2], ";"));
        texts.put(
                "file",
                factor -> is(Slot.LOADING, "spectrum")
                        ? written("range,cycles\n"
                                + rows(block -> factor * (block[0] - block[1]) + "," + block[2], "\n"))
                        : record(factor));
    }

    /** A bottom flange under any load model. More load on a top one would press it shut, and lengthen its life. */
    private void drawTraffic() {
        List<CatalogEntry> models = registered(Slot.TRAFFIC);
        choose(Slot.TRAFFIC, models.get(random.nextInt(models.size())));
        options.get(Slot.LOADING).keySet().retainAll(Set.of("direction"));
        options.get(Slot.TRAFFIC).clear();
        fix("spans", between(16, 24) + "m");
        fix("at", between(3, 13) + "m");
        fix("section-modulus", between(15_000, 40_000) + "cm3");
        fix("vehicles-per-year", 1e5);
        fix("trains", "2,10; 9,40");
        String lorries = "count,loads (kN),spacings (m)\n3,70 130,4.5\n1,70 " + between(100, 200) + " 90,5 2\n";
        fix("vehicle-rows", lorries);
        fix("vehicles", written(lorries));
        texts.put("line-factor", Double::toString);
    }

    private boolean isSpectral() {
        return has(Slot.LOADING)
                && chosen.get(Slot.LOADING).contribution().needs().contains(Role.SPECTRAL_METHOD);
    }

    /** A PSD or a record under any spectral method, with a stated largest range. */
    private void drawPsd() {
        List<CatalogEntry> methods = registered(Slot.SPECTRAL_METHOD);
        choose(Slot.SPECTRAL_METHOD, methods.get(random.nextInt(methods.size())));
        options.get(Slot.LOADING).clear();
        double[] densities = {between(50, 300), between(10, 100), between(1, 20)};
        double[] samples = random.doubles(200, -35, 35).toArray();
        DoubleFunction<String> points = factor -> IntStream.range(0, densities.length)
                .mapToObj(i -> (1 + 2 * i) + "," + factor * factor * densities[i])
                .collect(Collectors.joining("\n", "f (Hz),G (MPa2/Hz)\n", ""));
        DoubleFunction<String> record = factor -> Arrays.stream(samples)
                .mapToObj(sample -> Double.toString(factor * sample))
                .collect(Collectors.joining("\n", "stress (MPa)\n", ""));
        texts.put("points", points);
        texts.put("file", factor -> written((is(Slot.LOADING, "psd") ? points : record).apply(factor)));
        fix("sample-rate", 20);
        fix("simulated-records", 0);
    }

    private void fix(String name, Object value) {
        texts.put(name, factor -> value.toString());
    }

    private String rows(Function<double[], String> row, String separator) {
        return blocks.stream().map(row).collect(Collectors.joining(separator));
    }

    /** A file with the stresses of the blocks, one by one. */
    String record(double factor) {
        return written("stress (MPa)\n"
                + rows(block -> (factor * block[1] + "\n" + factor * block[0] + "\n").repeat((int) block[2]), ""));
    }

    private String written(String text) {
        String name = Integer.toHexString(text.hashCode()) + ".csv";
        try {
            Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return name;
    }

    private void choose(Slot slot, CatalogEntry entry) {
        chosen.put(slot, entry);
        Map<String, String> picked = new HashMap<>();
        boolean readsFile = entry.parameter("file").isPresent();
        for (Parameter<?> parameter : entry.parameters()) {
            if (parameter.type() instanceof ChoiceType choice
                    && !readsFile
                    && !UNITS.contains(parameter.name())
                    && parameter.appliesTo(picked)) {
                picked.put(
                        parameter.name(),
                        choice.options().get(random.nextInt(choice.options().size())));
            }
        }
        options.put(slot, picked);
    }

    /** How high the cycles lie, and what breaks the section. */
    private String level() {
        return (random.nextBoolean() ? " stress-ratio=" + between(-0.5, 0.6) : " mean-stress=" + between(0, 100))
                + (random.nextBoolean() ? " residual-stress=" + between(-30, 250) : "")
                + (random.nextInt(3) == 0 ? " toughness=" + between(35, 90) : "")
                + (random.nextInt(5) == 0 ? " net-yield=" + between(300, 500) : "")
                + (random.nextInt(4) == 0 ? " K-factor=" + between(0.9, 1.2) : "");
    }

    boolean is(Slot slot, String id) {
        return chosen.containsKey(slot) && chosen.get(slot).id().equals(id);
    }

    boolean has(Slot slot) {
        return chosen.containsKey(slot);
    }

    /** Each contribution, as its slot's key and its id. */
    List<String> contributions() {
        return chosen.entrySet().stream()
                .map(choice -> choice.getKey().key() + "=" + choice.getValue().id())
                .toList();
    }

    /** The calculation, with the loading's own numbers multiplied. */
    String line(double factor) {
        return lineWithout(Slot.METHOD, factor);
    }

    /** The same with one slot left for the caller to fill. */
    String lineWithout(Slot open, double factor) {
        StringBuilder line = new StringBuilder("crack-growth-life" + own);
        chosen.keySet().stream()
                .filter(slot -> slot != open && slot != Slot.TRAFFIC && slot != Slot.SPECTRAL_METHOD)
                .forEach(slot -> line.append(words(slot, factor)));
        return line + " ";
    }

    private String words(Slot slot, double factor) {
        CatalogEntry entry = chosen.get(slot);
        Map<String, String> picked = options.get(slot);
        StringBuilder words = new StringBuilder(" " + slot.key() + "=" + entry.id());
        for (Parameter<?> parameter : entry.parameters()) {
            String name = parameter.name();
            // A file's options name its columns, though some are spelled as numbers are.
            boolean known = picked.containsKey(name)
                    || texts.containsKey(name)
                            && (entry.parameter("file").isEmpty() || name.equals("file") || isSpectral());
            if (parameter.appliesTo(picked)) {
                assertTrue(
                        known || !parameter.isRequired(),
                        () -> "give DrawnLife a range for " + name + " of " + entry.id());
                if (known) {
                    String text = picked.containsKey(name)
                            ? picked.get(name)
                            : texts.get(name).apply(factor);
                    words.append(" " + slot.path(name) + "='" + text + "'");
                }
            }
        }
        entry.contribution().needs().stream()
                .map(Slot::of)
                .filter(inner -> slot == Slot.LOADING && inner.holder() == slot.holder())
                .forEach(inner -> words.append(words(inner, factor)));
        return words.toString();
    }
}
