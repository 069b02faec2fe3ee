package org.beachmark.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.beachmark.core.internal.Product;
import org.beachmark.testing.Checks;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A program that was built against a release still links and compiles: japicmp, on the jars in tests/released. */
class ApiTest {
    @TempDir
    static Path folder;

    private static File current;

    @BeforeAll
    static void packTheClasses() throws URISyntaxException {
        Path classes = Path.of(Product.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        current = folder.resolve("current.jar").toFile();
        int status = ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.out, System.err, "-c", "-0", "-f", current.getPath(), "-C", classes.toString(), "org");
        assertEquals(0, status);
    }

    static List<File> releasedJars() throws IOException {
        try (Stream<Path> files = Files.find(
                Checks.CHECKOUT.resolve("tests/released"),
                3,
                (file, kind) -> file.getParent().endsWith("api"))) {
            return files.map(Path::toFile).toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releasedJars")
    void nothingPublicIsTakenAwayOrChanged(File released) {
        assertEquals(List.of(), broken(released, current));
    }

    @Test
    void theComparisonSeesWhatGoingBackWouldBreak() {
        File first = Checks.CHECKOUT
                .resolve("tests/released/0.1.0/api/org.beachmark.core.jar")
                .toFile();
        assertTrue(broken(current, first)
                .containsAll(List.of("org.beachmark.core.Progress", "org.beachmark.core.parameters.Parameter")));
    }

    @Test
    void noPublicSignatureNamesAnInternalType() throws ClassNotFoundException {
        for (Bundle bundle : Bundle.all()) {
            for (Bundle.Source source : bundle.sources()) {
                String name = source.file().getFileName().toString().replace(".java", "");
                if (!source.packageName().contains(".internal") && !name.equals("package-info")) {
                    // The window's classes are not on this class path, so they may not name one at all.
                    Stream<String> named = bundle.name().startsWith("ui.")
                            ? source.references()
                            : signatures(Class.forName(source.packageName() + "." + name));
                    assertEquals(
                            List.of(),
                            named.filter(text -> text.contains(".internal")).toList());
                }
            }
        }
    }

    private static Stream<String> signatures(Class<?> type) {
        if (!Modifier.isPublic(type.getModifiers())) {
            return Stream.empty();
        }
        return Stream.of(
                        Arrays.stream(type.getInterfaces()).map(Class::getName),
                        Arrays.stream(type.getConstructors()).map(Executable::toGenericString),
                        Arrays.stream(type.getMethods()).map(Executable::toGenericString),
                        Arrays.stream(type.getFields()).map(Field::toGenericString),
                        Arrays.stream(type.getDeclaredClasses()).flatMap(ApiTest::signatures))
                .flatMap(texts -> texts);
    }

    /** The public classes of one jar that another breaks. */
    private static List<String> broken(File before, File after) {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        return new JarArchiveComparator(options)
                .compare(new JApiCmpArchive(before, "before"), new JApiCmpArchive(after, "after")).stream()
                        .filter(type -> type.getOldClass().isPresent()
                                && !type.getFullyQualifiedName().contains(".internal."))
                        .filter(type -> !type.isBinaryCompatible() || !type.isSourceCompatible())
                        .map(JApiClass::getFullyQualifiedName)
                        .toList();
    }
}
