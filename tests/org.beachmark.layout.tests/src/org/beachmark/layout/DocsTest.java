package org.beachmark.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.beachmark.testing.Checks;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.text.TextContentRenderer;
import org.junit.jupiter.api.Test;

/** Every link, anchor and picture of the README and the manual leads somewhere, and the README lists every page. */
class DocsTest {
    private static final Path README = Checks.CHECKOUT.resolve("README.md").normalize();
    private static final Path DOCS = README.resolveSibling("docs");

    private static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.walk(DOCS)) {
            return files.filter(file -> file.toString().endsWith(".md")).toList();
        }
    }

    private static Node parse(String text) {
        return Parser.builder()
                .extensions(List.of(TablesExtension.create()))
                .build()
                .parse(text);
    }

    /** The addresses of links and pictures, but for those on the web. */
    private static List<URI> addresses(String text) {
        List<String> found = new ArrayList<>();
        parse(text).accept(new AbstractVisitor() {
            @Override
            public void visit(Link link) {
                found.add(link.getDestination());
                visitChildren(link);
            }

            @Override
            public void visit(Image image) {
                found.add(image.getDestination());
            }
        });
        return found.stream().map(URI::create).filter(uri -> !uri.isAbsolute()).toList();
    }

    /** By GitHub's rule. */
    private static List<String> anchors(Path page) {
        List<String> anchors = new ArrayList<>();
        parse(Bundle.read(page)).accept(new AbstractVisitor() {
            @Override
            public void visit(Heading heading) {
                String words =
                        TextContentRenderer.builder().build().render(heading).strip();
                String name = words.toLowerCase(Locale.ROOT)
                        .replaceAll("(?U)[^\\w -]", "")
                        .replace(' ', '-');
                String anchor = name;
                for (int again = 1; anchors.contains(anchor); again++) {
                    anchor = name + "-" + again;
                }
                anchors.add(anchor);
            }
        });
        return anchors;
    }

    private static Path target(Path page, URI address) {
        return address.getPath().isEmpty()
                ? page
                : page.resolveSibling(address.getPath()).normalize();
    }

    private static boolean resolves(Path page, URI address) {
        Path target = target(page, address);
        return Files.exists(target)
                && (address.getFragment() == null || anchors(target).contains(address.getFragment()));
    }

    @Test
    void everyLinkAnchorAndPictureResolves() throws IOException {
        List<String> broken = Stream.concat(Stream.of(README), pages().stream())
                .flatMap(page -> addresses(Bundle.read(page)).stream()
                        .filter(address -> !resolves(page, address))
                        .map(address -> README.getParent().relativize(page) + ": " + address))
                .toList();
        assertEquals(List.of(), broken);
    }

    @Test
    void theReadmesTableListsEveryEnglishPage() throws IOException {
        String table = Bundle.read(README).split("\n## Manual\n")[1];
        List<Path> listed = addresses(table).stream()
                .map(address -> target(README, address))
                .toList();
        assertEquals(
                List.of(),
                pages().stream()
                        .filter(page -> !page.startsWith(DOCS.resolve("ja")) && !listed.contains(page))
                        .toList());
    }
}
