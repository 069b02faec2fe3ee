package org.beachmark.cli.internal.cluster;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.Arrays;
import java.util.stream.Stream;
import org.beachmark.core.InputException;

/** The value of --master. */
public record Master(String url) {
    private static final String STANDALONE = "spark://";
    private static final String LOCAL = "local(\\[([1-9]\\d{0,3}|\\*)(, *[1-9]\\d?)?])?";
    private static final String ADDRESS = "([\\w.-]+|\\[[\\p{XDigit}:.]+]):[1-9]\\d{0,4}";
    private static final int HIGHEST_PORT = 65_535;
    private static final int PATIENCE_MILLISECONDS = 10_000;

    /** Refuses what is neither local nor a standalone cluster. */
    public Master {
        boolean standalone = url.matches(STANDALONE + ADDRESS + "(," + ADDRESS + ")*")
                && addresses(url).allMatch(address -> port(address) <= HIGHEST_PORT);
        if (!standalone && !url.matches(LOCAL)) {
            throw new InputException(Messages.MASTER_MUST_BE.text(url));
        }
    }

    /** Whether the driver, and all that it talks to, are on this machine. */
    boolean isOnLoopback() {
        return !url.startsWith(STANDALONE)
                || addresses(url).allMatch(address -> address.matches("(127\\.0\\.0\\.1|localhost):.*"));
    }

    /** Spark itself would try for a minute before it gave up. */
    void checkAnswers() {
        if (url.startsWith(STANDALONE) && addresses(url).noneMatch(Master::answers)) {
            throw new InputException(Messages.NO_MASTER_ANSWERS.text(url));
        }
    }

    private static Stream<String> addresses(String url) {
        return Arrays.stream(url.substring(STANDALONE.length()).split(","));
    }

    private static int port(String address) {
        return Integer.parseInt(address.substring(address.lastIndexOf(':') + 1));
    }

    private static boolean answers(String address) {
        String host = address.substring(0, address.lastIndexOf(':'));
        try (Socket socket = new Socket()) {
            socket.connect(new InetSocketAddress(host, port(address)), PATIENCE_MILLISECONDS);
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
