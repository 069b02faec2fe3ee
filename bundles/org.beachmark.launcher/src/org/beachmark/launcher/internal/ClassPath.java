package org.beachmark.launcher.internal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** The product's bundles as a plain class path: all but the framework, the platform and the workbench. */
final class ClassPath {
    private static final String OWN = "org.beachmark.";
    private static final String EMF = "org.eclipse.emf.";
    private static final String LEFT_OUT =
            "org\\.beachmark\\.(app|ui\\..*|launcher)|org\\.(eclipse|osgi|apache\\.felix)\\..*";

    private ClassPath() {}

    /**
     * The launcher comes first, and then the jars in the order in which they are likely to be searched. Empty if a
     * bundle has been added to the product that may need the framework.
     *
     * @param copies takes a copy of each signed jar
     */
    static List<Path> of(Installation installation, Path copies) throws IOException {
        List<Path> own = new ArrayList<>(List.of(installation.launcher()));
        List<Path> others = new ArrayList<>();
        for (String[] bundle : installation.bundles()) {
            Path jar = installation.folder().resolve(bundle[2]);
            if (bundle[0].startsWith(EMF)) {
                others.add(unsigned(jar, copies));
            } else if (bundle[0].matches(LEFT_OUT)) {
                continue;
            } else if (bundle[0].startsWith(OWN)) {
                own.add(jar);
            } else if (isLibrary(jar)) {
                others.add(jar);
            } else {
                return List.of();
            }
        }
        own.addAll(others);
        return own;
    }

    private static boolean isLibrary(Path jar) throws IOException {
        if (!Files.isRegularFile(jar)) {
            return false;
        }
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.getEntry("plugin.xml") == null;
        }
    }

    /** Java would check the signature at each start, against no trusted key, and would archive no signed class. */
    private static Path unsigned(Path jar, Path folder) throws IOException {
        Path copy = folder.resolve(jar.getFileName());
        try (ZipFile zip = new ZipFile(jar.toFile());
                ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(copy)))) {
            out.setLevel(Deflater.BEST_SPEED);
            for (String name : zip.stream().map(ZipEntry::getName).toList()) {
                // The manifest holds a digest of each entry, and nothing that a class path needs.
                if (!name.matches("META-INF/[^/]*\\.(MF|SF|RSA|DSA|EC)")) {
                    out.putNextEntry(new ZipEntry(name));
                    try (InputStream in = zip.getInputStream(zip.getEntry(name))) {
                        in.transferTo(out);
                    }
                }
            }
        }
        return copy;
    }
}
