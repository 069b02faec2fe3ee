package org.beachmark.runtime.internal.catalog;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.beachmark.core.InputException;
import org.beachmark.core.internal.files.SafeFiles;

/** The extensions of a class path that does not change, kept in a file so that no XML need be parsed at each start. */
public final class ExtensionIndex implements Extension.Source {
    private final Map<String, List<Extension>> extensions;

    private ExtensionIndex(Map<String, List<Extension>> extensions) {
        this.extensions = extensions;
    }

    /** From the file; or else from the class path, and then into the file. Each language needs a file of its own. */
    public static Extension.Source of(ClassLoader loader, Path file) {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(new FileInputStream(file.toFile())))) {
            return new ExtensionIndex(read(in, loader));
        } catch (IOException missing) {
            ClassPathExtensions found = new ClassPathExtensions(loader);
            try {
                SafeFiles.write(file, bytes(found.all()));
            } catch (IOException | InputException unwritable) {
                // The file only saves time.
            }
            return found;
        }
    }

    @Override
    public List<Extension> of(String point) {
        return List.copyOf(extensions.getOrDefault(point, List.of()));
    }

    private static Map<String, List<Extension>> read(DataInputStream in, ClassLoader loader) throws IOException {
        Map<String, List<Extension>> points = new HashMap<>();
        while (in.readBoolean()) {
            List<Extension> elements = new ArrayList<>();
            points.put(in.readUTF(), elements);
            while (in.readBoolean()) {
                String className = in.readUTF();
                elements.add(new Extension(
                        in.readUTF(),
                        in.readUTF(),
                        in.readUTF(),
                        in.readUTF(),
                        className,
                        ClassPathExtensions.factory(className, loader)));
            }
        }
        if (in.read() >= 0 || points.isEmpty()) {
            throw new IOException();
        }
        return points;
    }

    /** True stands before each item of a list, and false behind the last, so a file that is cut short is noticed. */
    private static byte[] bytes(Map<String, List<Extension>> points) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        for (Map.Entry<String, List<Extension>> point : points.entrySet()) {
            out.writeBoolean(true);
            out.writeUTF(point.getKey());
            for (Extension each : point.getValue()) {
                out.writeBoolean(true);
                for (String text :
                        List.of(each.className(), each.bundle(), each.id(), each.name(), each.description())) {
                    out.writeUTF(text);
                }
            }
            out.writeBoolean(false);
        }
        out.writeBoolean(false);
        return bytes.toByteArray();
    }
}
