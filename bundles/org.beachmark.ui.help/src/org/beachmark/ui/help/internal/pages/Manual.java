package org.beachmark.ui.help.internal.pages;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A folder of Markdown pages, read in one language. A translation stands in a folder named for its language. */
public final class Manual {
    private final Path folder;
    private final String language;
    private final Map<String, Page> pages = new HashMap<>();

    public Manual(Path folder, Locale locale) {
        this.folder = folder.toAbsolutePath().normalize();
        this.language = locale.getLanguage();
    }

    /** The product's own manual, in the user's language. */
    public static Manual installed() {
        return new Manual(
                Path.of(System.getProperty("beachmark.docs", "docs")), Locale.getDefault(Locale.Category.DISPLAY));
    }

    /** A page that cannot be read says so. */
    public Page page(String name) {
        return pages.computeIfAbsent(name, this::read);
    }

    /** The number of the block at which a place begins in its page. */
    public int block(Place place) {
        Page page = page(place.page());
        int heading = page.heading(place.anchor());
        Path english = folder.resolve(place.page());
        if (heading < 0 && !page.file().equals(english)) {
            // An English anchor leads to the same heading of a translation, if that has the same outline.
            Page original = new Page(place.page(), english, blocks(english));
            heading = original.headings().size() == page.headings().size() ? original.heading(place.anchor()) : -1;
        }
        return heading <= 0 ? 0 : page.blocks().indexOf(page.headings().get(heading));
    }

    /** Where a link of a page leads. Empty if it leaves the manual. */
    public Optional<Place> follow(Page from, String address) {
        return file(from, address)
                .filter(file -> file.toString().endsWith(".md"))
                .map(file -> new Place(
                        name(file), Objects.toString(URI.create(address).getFragment(), "")));
    }

    /** The file that a page's link or picture names. Empty unless it lies in the manual's folder. */
    public Optional<Path> file(Page from, String address) {
        try {
            URI uri = new URI(address);
            if (uri.getScheme() != null || uri.getRawAuthority() != null) {
                return Optional.empty();
            }
            Path file = uri.getPath().isEmpty() ? from.file() : from.file().resolveSibling(uri.getPath());
            return Optional.of(file.normalize()).filter(found -> found.startsWith(folder));
        } catch (URISyntaxException | InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** The names of the pages that stand directly in one of its folders; "" is the top. */
    List<String> names(String subfolder) {
        File[] files = folder.resolve(subfolder).toFile().listFiles((parent, name) -> name.endsWith(".md"));
        return files == null
                ? List.of()
                : List.of(files).stream()
                        .map(file -> name(file.toPath()))
                        .sorted()
                        .toList();
    }

    private String name(Path file) {
        Path translations = folder.resolve(language);
        Path top = file.startsWith(translations) ? translations : folder;
        return top.relativize(file).toString().replace(File.separatorChar, '/');
    }

    private Page read(String name) {
        Path translations = folder.resolve(language);
        boolean translated = Files.isRegularFile(translations.resolve(name));
        Path file = (translated ? translations : folder).resolve(name);
        List<Block> blocks = new ArrayList<>(blocks(file));
        if (!translated && language.equals(Locale.JAPANESE.getLanguage()) && Files.isRegularFile(file)) {
            blocks.add(0, notice(Messages.NOT_TRANSLATED.text()));
        }
        return new Page(name, file, List.copyOf(blocks));
    }

    private static List<Block> blocks(Path file) {
        try {
            return Markdown.blocks(Files.readString(file));
        } catch (IOException e) {
            return List.of(notice(Messages.PAGE_CANNOT_BE_READ.text(file)));
        }
    }

    private static Block notice(String text) {
        return new Block.Box(List.of(RichText.plain(text)));
    }
}
