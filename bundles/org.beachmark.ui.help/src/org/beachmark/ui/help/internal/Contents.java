package org.beachmark.ui.help.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.beachmark.ui.help.internal.pages.Block;
import org.beachmark.ui.help.internal.pages.Chapter;
import org.beachmark.ui.help.internal.pages.Manual;
import org.beachmark.ui.help.internal.pages.Page;
import org.beachmark.ui.help.internal.pages.Place;
import org.beachmark.ui.help.internal.pages.Search;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;

/** The tree beside the page: the manual's chapters, pages and sections, or the sections that a search has found. */
final class Contents {
    private final Manual manual;
    private final Tree tree;
    private final Map<String, TreeItem> pages = new HashMap<>();

    Contents(Composite parent, Manual manual, Consumer<Place> go) {
        this.manual = manual;
        tree = new Tree(parent, SWT.SINGLE);
        tree.addListener(SWT.Selection, event -> {
            if (event.item != null && event.item.getData() instanceof Place place) {
                go.accept(place);
            }
        });
        listAll();
    }

    void listAll() {
        clear();
        for (Chapter chapter : Chapter.of(manual)) {
            TreeItem group = new TreeItem(tree, SWT.NONE);
            group.setText(chapter.title());
            for (Page page : chapter.pages()) {
                TreeItem item = pageItem(new TreeItem(group, SWT.NONE), page);
                page.headings().stream()
                        .filter(heading -> heading.level() == 2)
                        .forEach(heading -> addSection(item, page, heading));
            }
            group.setExpanded(true);
        }
    }

    /** Each page stands where its best section does. */
    void list(List<Search.Hit> hits) {
        clear();
        for (Search.Hit hit : hits) {
            if (!pages.containsKey(hit.page().name())) {
                pageItem(new TreeItem(tree, SWT.NONE), hit.page()).setData(hit.place());
            }
            TreeItem item = pages.get(hit.page().name());
            addSection(item, hit.page(), hit.heading());
            item.setExpanded(true);
        }
    }

    /** Marks the page that is shown, unless one of its sections is marked already. */
    void select(String page) {
        TreeItem[] selected = tree.getSelection();
        if (selected.length > 0
                && selected[0].getData() instanceof Place place
                && place.page().equals(page)) {
            return;
        }
        tree.setSelection(pages.containsKey(page) ? new TreeItem[] {pages.get(page)} : new TreeItem[0]);
    }

    private void clear() {
        tree.removeAll();
        pages.clear();
    }

    private TreeItem pageItem(TreeItem item, Page page) {
        item.setText(page.title());
        item.setData(new Place(page.name(), ""));
        pages.put(page.name(), item);
        return item;
    }

    private static void addSection(TreeItem parent, Page page, Block.Heading heading) {
        TreeItem item = new TreeItem(parent, SWT.NONE);
        item.setText(heading.text().text());
        item.setData(new Place(page.name(), heading.anchor()));
    }
}
