package org.beachmark.layout;

import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.core.internal.Product;
import org.beachmark.testing.Checks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The rules of the layout in docs/development.md, read off the manifests and the sources. */
class ArchitectureTest {
    /** Each plain bundle, with all the bundles that it may use. */
    private static final Map<String, String> PLAIN = Map.ofEntries(
            Map.entry("core", ""),
            Map.entry("numerics", "core"),
            Map.entry("io", "core numerics"),
            Map.entry("loads", "core numerics io"),
            Map.entry("fracture", "core numerics io loads"),
            Map.entry("sn", "core numerics io loads fracture"),
            Map.entry("joints", "core numerics io sn"),
            Map.entry("traffic", "core numerics io loads"),
            Map.entry("vibration", "core numerics io"),
            Map.entry("reliability", "core numerics io"),
            Map.entry("runtime", "core numerics io"),
            Map.entry("charts", "core"),
            Map.entry("report", "core runtime charts"));

    private static final Set<String> SOLVERS =
            Set.of("loads", "fracture", "sn", "joints", "traffic", "vibration", "reliability");
    private static final int MOST_CLASSES = 20;

    static List<Bundle> bundles() {
        return Bundle.all();
    }

    static Stream<Bundle> plain() {
        return PLAIN.keySet().stream().map(Bundle::new);
    }

    static Stream<Bundle> solvers() {
        return SOLVERS.stream().map(Bundle::new);
    }

    /** All that it requires or names, but for the null annotations, which only the compiler needs. */
    private static List<String> needs(Bundle bundle) {
        Stream<String> declared =
                Stream.concat(bundle.header("Require-Bundle").stream(), bundle.header("Import-Package").stream());
        return Stream.concat(declared, bundle.sources().stream().flatMap(Bundle.Source::references))
                .filter(need -> !need.startsWith("org.eclipse.jdt.annotation"))
                .toList();
    }

    private static void assertNone(Stream<String> found, String pattern) {
        assertEquals(
                List.of(),
                found.filter(each -> each.matches(pattern)).distinct().toList());
    }

    @ParameterizedTest
    @MethodSource("plain")
    void aPlainBundleKnowsNoEclipseAndOnlyTheBundlesBelowIt(Bundle bundle) {
        assertNone(needs(bundle).stream(), "org\\.(eclipse|osgi)\\..*");
        Set<String> used = new TreeSet<>(bundle.required());
        bundle.sources().stream()
                .flatMap(Bundle.Source::ownPackages)
                .distinct()
                .forEach(name -> used.add(Bundle.of(name).name()));
        used.remove(bundle.name());
        used.removeAll(List.of(PLAIN.get(bundle.name()).split(" ")));
        assertEquals(Set.of(), used);
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void onlyTheWindowTouchesSwt(Bundle bundle) {
        boolean window = bundle.name().matches("ui\\..*|app");
        boolean touches = needs(bundle).stream()
                .anyMatch(need -> need.matches("org.eclipse.(swt|jface|ui|e4).*|org.beachmark.(ui|app).*"));
        assertEquals(window, touches);
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void nobodyReachesIntoASolverAndOnlySolversCallOne(Bundle bundle) {
        String others =
                SOLVERS.stream().filter(solver -> !solver.equals(bundle.name())).collect(Collectors.joining("|"));
        String closed = SOLVERS.contains(bundle.name()) ? "\\.internal.*" : "\\..*";
        assertNone(
                bundle.sources().stream().flatMap(Bundle.Source::ownPackages),
                "org\\.beachmark\\.(" + others + ")" + closed);
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void sparkAndTheProductShareNoClasses(Bundle bundle) {
        assertNone(
                needs(bundle).stream(),
                bundle.name().equals("spark")
                        ? "org\\.(beachmark|eclipse|osgi)\\..*"
                        : "org\\.(apache|beachmark)\\.spark.*");
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void aSolversPublicPackagesTakeValues(Bundle bundle) {
        assertFalse(bundle.publicPackages().isEmpty());
        assertNone(
                bundle.sources().stream()
                        .filter(source -> bundle.publicPackages().contains(source.packageName()))
                        .flatMap(Bundle.Source::references),
                ".*\\.(Context|AnalysisContext|Parameter|Values|Result)|.*\\.internal\\.(contributions|results)\\..*");
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void aPackageIsPublicUnlessItIsNamedInternal(Bundle bundle) {
        assertEquals(
                bundle.sources().stream()
                        .map(Bundle.Source::packageName)
                        .filter(name -> !name.contains(".internal"))
                        .collect(Collectors.toSet()),
                Set.copyOf(bundle.publicPackages()));
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void noInternalPackageIsFlat(Bundle bundle) {
        bundle.sources().stream()
                .filter(source -> source.packageName().contains(".internal"))
                .collect(Collectors.groupingBy(Bundle.Source::packageName, Collectors.counting()))
                .forEach((name, files) -> assertTrue(files <= MOST_CLASSES, name + " has " + files + " files"));
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void noTwoPackagesImportEachOther(Bundle bundle) {
        Set<List<String>> arrows = bundle.sources().stream()
                .flatMap(source -> source.ownPackages()
                        .filter(other -> !other.equals(source.packageName()))
                        .map(other -> List.of(source.packageName(), other)))
                .collect(Collectors.toCollection(HashSet::new));
        // A message writes its numbers through Numbers, whose one word, "unlimited", is a message.
        arrows.remove(List.of("org.beachmark.core", "org.beachmark.core.internal.messages"));
        assertEquals(
                List.of(),
                arrows.stream()
                        .filter(arrow -> arrows.contains(List.of(arrow.get(1), arrow.get(0))))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "BrentSolver, Roots",
        "ATOMIC_MOVE, SafeFiles ClassArchive",
        "new RainflowCounter, Rainflow RunningCount BlockCount Channel DayJoiner"
    })
    void eachOfTheseHasOnePlace(String mark, String allowed) {
        Set<String> users = bundles().stream()
                .flatMap(bundle -> bundle.sources().stream())
                .filter(source -> source.text().contains(mark))
                .map(source -> source.file().getFileName().toString().replace(".java", ""))
                .collect(Collectors.toSet());
        assertEquals(Set.of(allowed.split(" ")), users);
    }

    @Test
    void thePlainBuildHasEveryPlainBundleAndTheLibrariesOfTheProduct() {
        String sources = Bundle.read(Checks.CHECKOUT.resolve("tests/plain/bundles/pom.xml"));
        String modules = Bundle.read(Checks.CHECKOUT.resolve("tests/plain/pom.xml"));
        for (String name : PLAIN.keySet()) {
            assertContains(
                    sources, "org.beachmark." + name + "/src</source>", "org.beachmark." + name + "/src</directory>");
            assertContains(modules, "org.beachmark." + name + ".tests</module>");
        }
        String target = Bundle.read(Checks.CHECKOUT.resolve("releng/org.beachmark.target/org.beachmark.target.target"));
        String[] libraries = Pattern.compile("<dependency>(.*</version>)")
                .matcher(sources)
                .results()
                .map(found -> found.group(1))
                .toArray(String[]::new);
        assertTrue(libraries.length > 0);
        assertContains(target, libraries);
    }

    @Test
    void theProductKnowsItsVersion() {
        assertContains(
                Bundle.read(Checks.CHECKOUT.resolve("pom.xml")), "<version>" + Product.VERSION + "-SNAPSHOT</version>");
    }
}
