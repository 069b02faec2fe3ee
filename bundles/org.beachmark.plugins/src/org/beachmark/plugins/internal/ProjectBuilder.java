package org.beachmark.plugins.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.beachmark.core.InputException;
import org.beachmark.core.internal.files.SafeFiles;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.osgi.util.ManifestElement;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleRevision;

/** Compiles a plug-in's project against the running product, with the JDK's own compiler, and packs it as a jar. */
public final class ProjectBuilder {
    private static final String MANIFEST = "META-INF/MANIFEST.MF";

    private ProjectBuilder() {}

    /**
     * Builds ID.jar in the project's folder from its manifest, its plugin.xml and all that is under src/.
     *
     * @param messages gets what the compiler says
     * @throws InputException if it is no project, or does not compile
     */
    public static Path build(Path project, Writer messages) {
        for (String part : List.of(MANIFEST, "plugin.xml", "src")) {
            if (!Files.exists(project.resolve(part))) {
                throw new InputException(Messages.HAS_NO_GIVE_FOLDER_SUCH.text(
                        project.toAbsolutePath().normalize(), part));
            }
        }
        try {
            // Java drops a manifest's last line if no line break ends it.
            Manifest manifest = new Manifest(new ByteArrayInputStream(
                    (Files.readString(project.resolve(MANIFEST)) + "\n").getBytes(StandardCharsets.UTF_8)));
            manifest.getMainAttributes().putIfAbsent(Attributes.Name.MANIFEST_VERSION, "1.0");
            Path jar = project.resolve(PluginJar.id(manifest.getMainAttributes()) + ".jar");
            Path classes = Files.createTempDirectory("beachmark");
            try {
                compile(project.resolve("src"), classPath(manifest.getMainAttributes()), classes, messages);
                SafeFiles.write(jar, pack(project, manifest, classes));
            } finally {
                try (Stream<Path> made = Files.walk(classes)) {
                    made.sorted(Comparator.reverseOrder())
                            .forEach(path -> path.toFile().delete());
                }
            }
            return jar;
        } catch (IOException | BundleException | InputException e) {
            throw new InputException(Messages.IS_NOT_BUILT.text(project, e.getMessage()));
        }
    }

    /** The bundles that the manifest requires, or whose packages it imports. */
    private static List<File> classPath(Attributes headers) throws BundleException {
        Set<String> required = names(headers, "Require-Bundle");
        Set<String> imported = names(headers, "Import-Package");
        List<File> files = new ArrayList<>();
        for (Bundle bundle : new Loader().bundles()) {
            boolean exports =
                    bundle
                            .adapt(BundleRevision.class)
                            .getDeclaredCapabilities(BundleRevision.PACKAGE_NAMESPACE)
                            .stream()
                            .anyMatch(export -> imported.contains(
                                    String.valueOf(export.getAttributes().get(BundleRevision.PACKAGE_NAMESPACE))));
            if (exports || required.contains(bundle.getSymbolicName())) {
                FileLocator.getBundleFileLocation(bundle).ifPresent(files::add);
            }
        }
        return files;
    }

    private static Set<String> names(Attributes headers, String header) throws BundleException {
        ManifestElement[] elements = ManifestElement.parseHeader(header, headers.getValue(header));
        return elements == null
                ? Set.of()
                : Arrays.stream(elements)
                        .flatMap(element -> Arrays.stream(element.getValueComponents()))
                        .collect(Collectors.toSet());
    }

    private static void compile(Path sources, List<File> classPath, Path classes, Writer messages) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new InputException(Messages.JAVA_IN_HAS_NO_COMPILER_SET_JAVA.text(System.getProperty("java.home")));
        }
        List<Path> units =
                filesIn(sources).stream().filter(ProjectBuilder::isSource).toList();
        if (units.isEmpty()) {
            throw new InputException(Messages.SRC_HOLDS_NO_JAVA_FILE.text());
        }
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            files.setLocation(StandardLocation.CLASS_PATH, classPath);
            files.setLocation(StandardLocation.CLASS_OUTPUT, List.of(classes.toFile()));
            List<String> options = List.of("--release", "17", "-g", "-proc:none");
            if (!compiler.getTask(messages, files, null, options, null, files.getJavaFileObjectsFromPaths(units))
                    .call()) {
                throw new InputException(Messages.COMPILER_FOUND_ERRORS.text());
            }
        }
    }

    private static byte[] pack(Path project, Manifest manifest, Path classes) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
            add(jar, project, project.resolve("plugin.xml"));
            for (Path root : List.of(classes, project.resolve("src"))) {
                for (Path file : filesIn(root)) {
                    if (!isSource(file)) {
                        add(jar, root, file);
                    }
                }
            }
        }
        return bytes.toByteArray();
    }

    private static void add(JarOutputStream jar, Path root, Path file) throws IOException {
        jar.putNextEntry(new ZipEntry(root.relativize(file).toString().replace(File.separatorChar, '/')));
        Files.copy(file, jar);
    }

    private static boolean isSource(Path file) {
        return file.toString().endsWith(".java");
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }
}
