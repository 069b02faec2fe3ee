package org.beachmark.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every word for people has a key, every key a text, and every text the arguments that its callers give. */
class MessagesTest {
    private static final Pattern KEY = Pattern.compile("Messages\\.([A-Z][A-Z0-9_]*)");
    private static final Pattern MARK = Pattern.compile("\\{(\\d+)}");
    private static final Pattern PROSE = Pattern.compile("[A-Za-z]+ [a-z]+ [a-z]+");
    /** Commands as they are typed, PDF's own operators, and what only a programmer sees. */
    private static final Pattern NOT_FOR_TRANSLATION = Pattern.compile(
            "(?s).*(\"  beachmark |begincmap|endcmap|new (Illegal\\w+|UnsupportedOperation)Exception).*");

    /** The launcher speaks before the bundle of the messages is loaded. */
    static Stream<Bundle> bundles() {
        return Bundle.all().stream().filter(bundle -> !bundle.name().equals("launcher"));
    }

    static Properties load(Path file) throws IOException {
        Properties texts = new Properties();
        if (Files.exists(file)) {
            texts.load(new StringReader(Files.readString(file)));
        }
        return texts;
    }

    private static Set<String> found(Pattern pattern, String text) {
        return pattern.matcher(text)
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void theKeysThatAreDeclaredUsedAndWordedAreTheSame(Bundle bundle) throws IOException {
        for (Path keys : bundle.files(File.separator + "Messages.java")) {
            String code = bundle.sources().stream()
                    .filter(source -> source.file().getParent().equals(keys.getParent()))
                    .map(Bundle.Source::text)
                    .collect(Collectors.joining());
            Set<String> worded = new TreeSet<>(
                    load(keys.resolveSibling("messages.properties")).stringPropertyNames());
            assertEquals(
                    worded, found(Pattern.compile("(?m)^ +([A-Z][A-Z0-9_]*),?$"), Bundle.read(keys)), keys.toString());
            assertEquals(worded, found(KEY, code), keys.toString());
        }
        Path xml = bundle.folder().resolve("plugin.xml");
        assertEquals(
                load(bundle.folder().resolve("OSGI-INF/l10n/bundle.properties")).stringPropertyNames(),
                found(Pattern.compile("\"%([^\"]*)\""), Files.exists(xml) ? Bundle.read(xml) : ""));
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void eachCallFillsItsTextAndNoSentenceStandsInTheCode(Bundle bundle) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            JavacTask task = (JavacTask) compiler.getTask(
                    null, files, null, null, null, files.getJavaFileObjectsFromPaths(bundle.files(".java")));
            for (CompilationUnitTree unit : task.parse()) {
                Path file = Path.of(unit.getSourceFile().toUri());
                new Wording(file, load(file.resolveSibling("messages.properties"))).scan(unit, null);
            }
        }
    }

    private static Stream<Path> wordings(Bundle bundle) {
        return Stream.concat(
                bundle.files(File.separator + "messages.properties").stream(),
                Stream.of(bundle.folder().resolve("OSGI-INF/l10n/bundle.properties")));
    }

    private static Path japanese(Path english) {
        return english.resolveSibling(english.getFileName().toString().replace(".properties", "_ja.properties"));
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void theJapaneseHasTheSameKeysAndMarksAsTheEnglish(Bundle bundle) throws IOException {
        List<String> faults = new ArrayList<>();
        for (Path file : wordings(bundle).toList()) {
            Properties english = load(file);
            Properties japanese = load(japanese(file));
            Set<String> keys = new TreeSet<>(english.stringPropertyNames());
            keys.addAll(japanese.stringPropertyNames());
            for (String key : keys) {
                fault(english.getProperty(key), japanese.getProperty(key))
                        .ifPresent(fault -> faults.add(japanese(file) + ": " + key + " " + fault));
            }
        }
        bundle.files("messages_ja.properties").stream()
                .filter(file -> !Files.exists(file.resolveSibling("messages.properties")))
                .forEach(file -> faults.add(file + " has no English beside it"));
        assertEquals("", String.join("\n", faults));
    }

    private static Optional<String> fault(String english, String japanese) {
        if (english == null || japanese == null) {
            return Optional.of(english == null ? "is surplus" : "is missing");
        }
        return found(MARK, english).equals(found(MARK, japanese)) ? Optional.empty() : Optional.of("has other marks");
    }

    /** Walks one source file. */
    private static final class Wording extends TreePathScanner<Void, Void> {
        private final Path file;
        private final Properties texts;

        Wording(Path file, Properties texts) {
            this.file = file;
            this.texts = texts;
        }

        @Override
        public Void visitMethodInvocation(MethodInvocationTree call, Void nothing) {
            if (call.getMethodSelect() instanceof MemberSelectTree method
                    && !(method.getExpression() instanceof MethodInvocationTree
                            || method.getExpression() instanceof NewClassTree)) {
                Set<String> given = IntStream.range(0, call.getArguments().size())
                        .mapToObj(String::valueOf)
                        .collect(Collectors.toSet());
                for (String key : found(KEY, method.getExpression().toString())) {
                    assertEquals(given, found(MARK, texts.getProperty(key)), file + ": " + key);
                }
            }
            return super.visitMethodInvocation(call, nothing);
        }

        @Override
        public Void visitLiteral(LiteralTree literal, Void nothing) {
            if (literal.getValue() instanceof String text && PROSE.matcher(text).find()) {
                TreePath statement = getCurrentPath();
                while (!(statement.getLeaf() instanceof StatementTree)) {
                    statement = statement.getParentPath();
                }
                assertTrue(
                        NOT_FOR_TRANSLATION
                                .matcher(statement.getLeaf().toString())
                                .matches(),
                        file + ": " + text);
            }
            return nothing;
        }
    }
}
