package org.beachmark.contract.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.beachmark.core.InputException;
import org.beachmark.core.internal.files.SafeFiles;

/** A process that saves two files' content over a third in turn, until it is stopped. */
public final class Saver {
    private Saver() {}

    /** The target, then the two sources. */
    public static void main(String[] paths) throws IOException {
        byte[][] contents = {Files.readAllBytes(Path.of(paths[1])), Files.readAllBytes(Path.of(paths[2]))};
        try {
            for (int i = 0; i < 100_000; i++) {
                SafeFiles.write(Path.of(paths[0]), contents[i % 2]);
                if (i == 0) {
                    System.out.println("saving");
                }
            }
        } catch (InputException e) {
            System.out.println(e.getMessage());
        }
    }
}
