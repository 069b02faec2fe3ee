package org.beachmark.plugins.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.beachmark.core.InputException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** The small working projects that {@code beachmark plugin new} writes. Their texts are in templates/. */
public enum Template {
    /** A rule for summing damage. */
    DAMAGE_RULE("damageRules", "SecondSlopeRule"),
    /** A kind of joint. */
    JOINT_TYPE("jointTypes", "MisalignedJoint"),
    /** A geometry factor. */
    CRACK_GEOMETRY("crackGeometries", "NotchCrack"),
    /** A crack growth law. */
    GROWTH_LAW("growthLaws", "GradualThresholdLaw");

    private final String point;
    private final String className;

    Template(String point, String className) {
        this.point = point;
        this.className = className;
    }

    /** As it is typed, such as damage-rule. */
    public String kind() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The id that a project gets from the name of its folder. */
    public static String idFor(Path folder) {
        String name = String.valueOf(folder.toAbsolutePath().normalize().getFileName())
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]", "");
        return "com.example." + (javax.lang.model.SourceVersion.isName(name) ? name : "plugin" + name);
    }

    /**
     * Writes the project.
     *
     * @param id of the plug-in, its package and its contribution
     * @throws InputException if the folder holds anything, or the id could not name a package
     */
    public void write(Path folder, String id) {
        if (!id.matches(PluginJar.ID)
                || !javax.lang.model.SourceVersion.isName(id)
                || id.matches("(java|org\\.beachmark)(\\..*)?")) {
            throw new InputException(Messages.ID_MUST_BE_JAVA_PACKAGE_NAME.text(id));
        }
        String[] present = folder.toFile().list();
        if (Files.exists(folder) && (present == null || present.length > 0)) {
            throw new InputException(Messages.EXISTS_ALREADY_GIVE_NEW_OR_EMPTY.text(folder));
        }
        Map<String, String> files = Map.of(
                "META-INF/MANIFEST.MF",
                "MANIFEST.MF",
                "plugin.xml",
                "plugin.xml",
                "build.properties",
                "build.properties",
                "README.md",
                "README.md",
                "example.beachmark",
                kind() + "/example.beachmark",
                "src/" + id.replace('.', '/') + "/" + className + ".java",
                kind() + "/" + className + ".java");
        try {
            for (Map.Entry<String, String> file : files.entrySet()) {
                Path target = folder.resolve(file.getKey()).toAbsolutePath();
                Files.createDirectories(target.getParent());
                Files.writeString(target, filled(file.getValue(), id));
            }
        } catch (IOException e) {
            throw new InputException(Messages.CANNOT_BE_WRITTEN.text(folder, e.getMessage()));
        }
    }

    private String filled(String template, String id) throws IOException {
        Version api = FrameworkUtil.getBundle(InputException.class).getVersion();
        try (InputStream in = Template.class.getResourceAsStream("/templates/" + template + ".txt")) {
            return new String(Objects.requireNonNull(in, template).readAllBytes(), StandardCharsets.UTF_8)
                    .replace("${id}", id)
                    .replace("${point}", point)
                    .replace("${class}", className)
                    .replace("${kind}", kind().replace('-', ' '))
                    .replace(
                            "${versions}",
                            "[" + api.getMajor() + "." + api.getMinor() + "," + (api.getMajor() + 1) + ")");
        }
    }
}
