package org.beachmark.contract.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.beachmark.testing.Checks;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The rules of the layout, read off the manifests. */
class ArchitectureTest {
    private static final Set<String> FRAMEWORK =
            Set.of("launcher", "plugins", "model", "engine", "cli", "ui.charts", "ui.editors", "ui.plugins", "app");

    static Stream<String> bundles() throws IOException {
        try (Stream<Path> folders = Files.list(Checks.CHECKOUT.resolve("bundles"))) {
            return folders
                    .map(folder -> folder.getFileName().toString())
                    .filter(name -> name.startsWith("org.beachmark."))
                    .map(name -> name.substring("org.beachmark.".length()))
                    .toList()
                    .stream();
        }
    }

    private static List<String> header(String bundle, String name) throws IOException {
        try (InputStream in = Files.newInputStream(
                Checks.CHECKOUT.resolve("bundles/org.beachmark." + bundle + "/META-INF/MANIFEST.MF"))) {
            String value = new java.util.jar.Manifest(in).getMainAttributes().getValue(name);
            return value == null
                    ? List.of()
                    : List.of(value.replaceAll("\"[^\"]*\"", "").split(","));
        }
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void solversArePlainJavaAndOnlyTheWindowTouchesSwt(String bundle) throws IOException {
        List<String> needs = new ArrayList<>(header(bundle, "Require-Bundle"));
        needs.addAll(header(bundle, "Import-Package"));
        for (String need : needs) {
            if (!bundle.matches("ui\\..*|app")) {
                assertFalse(need.matches("org.eclipse.(swt|jface|ui|e4).*|org.beachmark.(ui|app).*"), need);
            }
            if (!FRAMEWORK.contains(bundle) && !bundle.equals("report")) {
                assertFalse(
                        need.matches("org.(eclipse|osgi).*") || FRAMEWORK.contains(need.replace("org.beachmark.", "")),
                        need);
            }
        }
        assertEquals(bundle.equals("core"), needs.isEmpty());
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void internalPackagesAreForFriendsOnly(String bundle) throws IOException {
        List<String> open = header(bundle, "Export-Package").stream()
                .filter(export -> !export.contains("x-friends"))
                .toList();
        assertEquals(
                List.of(),
                open.stream().filter(export -> export.contains(".internal")).toList());
    }
}
