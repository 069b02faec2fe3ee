package org.beachmark.cli.internal.cluster;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.cli.internal.flags.Terminal;
import org.beachmark.core.InputException;
import org.beachmark.plugins.internal.UserPlugins;

/** Runs a command again in a process of its own, which has Spark and no Eclipse, and prints to this one's streams. */
public final class DriverProcess {
    private static final String JAR = "spark/beachmark-spark.jar";

    /** The packages of java.base into which Spark's core reaches. */
    private static final List<String> OPENED =
            List.of("java.lang", "java.lang.invoke", "java.net", "java.nio", "java.util", "sun.nio.ch");

    private DriverProcess() {}

    /** Returns the exit status. */
    public static int run(Master master, List<String> arguments, Terminal terminal) {
        Path installation = Path.of(System.getProperty("osgi.install.area", "").replaceFirst("^file:", ""));
        List<String> command = new ArrayList<>(java(installation));
        command.addAll(arguments);
        master.checkAnswers();
        ProcessBuilder driver = new ProcessBuilder(command)
                .directory(terminal.folder().toAbsolutePath().toFile())
                .inheritIO();
        if (master.isOnLoopback()) {
            driver.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
        }
        try {
            Process process = driver.start();
            Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
            return process.waitFor();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    private static List<String> java(Path installation) {
        Path spark = sparkJars();
        Path jar = installation.resolve(JAR);
        if (!Files.isRegularFile(jar)) {
            throw new InputException(Messages.INSTALLATION_LACKS_JAR.text(jar));
        }
        List<String> words = new ArrayList<>();
        words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        OPENED.forEach(name -> words.add("--add-opens=java.base/" + name + "=ALL-UNNAMED"));
        words.add("-Dlog4j2.configurationFile=classpath:org/beachmark/spark/internal/log4j2.properties");
        words.add("-Dbeachmark.locale=" + Locale.getDefault().getLanguage());
        words.add("-Dbeachmark.terminal=" + Boolean.getBoolean("beachmark.terminal"));
        words.add("-Dbeachmark.jars="
                + Stream.concat(Stream.of(installation.resolve("plugins")), UserPlugins.jars().stream())
                        .map(Path::toString)
                        .collect(Collectors.joining(File.pathSeparator)));
        Arrays.stream(System.getenv().getOrDefault("BEACHMARK_JAVA_OPTS", "").split("\\s+"))
                .filter(option -> !option.isEmpty())
                .forEach(words::add);
        words.addAll(List.of("-cp", jar + File.pathSeparator + spark + File.separator + "*"));
        words.add("org.beachmark.spark.internal.Main");
        return words;
    }

    private static Path sparkJars() {
        String home = System.getenv().getOrDefault("SPARK_HOME", "");
        if (home.isEmpty()) {
            throw new InputException(Messages.NEEDS_SPARK.text());
        }
        File jars = new File(home, "jars").getAbsoluteFile();
        String[] cores = jars.list((folder, name) -> name.matches("spark-core_2\\.13-4\\..*\\.jar"));
        if (cores == null || cores.length == 0) {
            throw new InputException(Messages.SPARK_HOME_HAS_NO_SPARK.text(home));
        }
        return jars.toPath();
    }
}
