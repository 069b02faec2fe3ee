package org.beachmark.model.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beachmark.core.InputException;
import org.beachmark.core.internal.files.SafeFiles;
import org.beachmark.model.internal.study.Study;
import org.beachmark.model.internal.study.StudyPackage;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.util.BasicExtendedMetaData;
import org.eclipse.emf.ecore.xmi.XMLResource;

/** Loads and saves NAME.beachmark. The window and the command line both come through here. */
public final class StudyFile {
    /**
     * Raise it when an older release could no longer read every file. Then add a step to {@link Migrations}, and a
     * saved file of the new version to the tests.
     */
    public static final int FORMAT_VERSION = 2;

    /** The ending of a study's file name. */
    public static final String EXTENSION = ".beachmark";

    private static final long MAX_BYTES = 8L << 20;

    private static final Pattern VERSION = Pattern.compile("\\sformatVersion\\s*=\\s*[\"'](\\d{1,9})");

    private StudyFile() {}

    /**
     * Reads a study whole, or not at all.
     *
     * @throws InputException naming the line, for a file that is damaged, foreign or newer
     */
    public static Study load(Path file, String name) {
        SafeFiles.checkReadable(file, name, Messages.STUDY_NAME.text(EXTENSION));
        try {
            if (Files.size(file) > MAX_BYTES) {
                throw new InputException(Messages.IS_TOO_LARGE_FOR_STUDY_LIMIT.text(name));
            }
            byte[] content = Files.readAllBytes(file);
            StudyStructure.check(content, name);
            XMLResource resource = new StudyResource();
            resource.load(new ByteArrayInputStream(content), options());
            Study study = (Study) resource.getContents().get(0);
            Migrations.apply(study);
            return study;
        } catch (IOException e) {
            throw new InputException(Messages.CANNOT_BE_READ.text(name, e.getMessage()));
        }
    }

    /**
     * Writes a study, in the current format. What could not be loaded again is not written.
     *
     * @throws InputException if the file cannot be written; it is then as it was
     */
    public static void save(Study study, Path file) {
        Study copy = Studies.copy(study);
        copy.setFormatVersion(FORMAT_VERSION);
        XMLResource resource = new StudyResource();
        resource.getContents().add(copy);
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        try {
            resource.save(content, options());
        } catch (IOException | RuntimeException e) {
            // EMF reports a control character in a text with a bare RuntimeException.
            throw new InputException(Messages.WAS_NOT_SAVED.text(file, e.getMessage()));
        }
        if (content.size() > MAX_BYTES) {
            throw new InputException(Messages.WAS_NOT_SAVED_LIMIT_FOR_STUDY.text(file));
        }
        StudyStructure.check(content.toByteArray(), Messages.WAS_NOT_SAVED_PHRASE.text(file));
        if (isNewer(file)) {
            throw new InputException(Messages.WAS_NOT_SAVED_FILE_THERE.text(file));
        }
        SafeFiles.write(file, content.toByteArray());
    }

    private static boolean isNewer(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            Matcher version = VERSION.matcher(new String(in.readNBytes(1 << 16), StandardCharsets.ISO_8859_1));
            return version.find() && Integer.parseInt(version.group(1)) > FORMAT_VERSION;
        } catch (IOException e) {
            return false;
        }
    }

    private static Map<String, Object> options() {
        EPackage.Registry registry = new org.eclipse.emf.ecore.impl.EPackageRegistryImpl();
        registry.put(StudyPackage.eNS_URI, StudyPackage.eINSTANCE);
        return Map.of(
                XMLResource.OPTION_EXTENDED_META_DATA,
                new BasicExtendedMetaData(registry),
                XMLResource.OPTION_ENCODING,
                "UTF-8",
                XMLResource.OPTION_LINE_DELIMITER,
                "\n",
                XMLResource.OPTION_DEFER_IDREF_RESOLUTION,
                true);
    }
}
