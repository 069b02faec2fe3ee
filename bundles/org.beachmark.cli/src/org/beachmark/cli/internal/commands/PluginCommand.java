package org.beachmark.cli.internal.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beachmark.cli.internal.flags.Specs;
import org.beachmark.cli.internal.flags.Subcommand;
import org.beachmark.cli.internal.flags.Terminal;
import org.beachmark.core.InputException;
import org.beachmark.core.internal.files.SafeFiles;
import org.beachmark.plugins.internal.Plugin;
import org.beachmark.plugins.internal.Plugins;
import org.beachmark.plugins.internal.ProjectBuilder;
import org.beachmark.plugins.internal.Template;
import org.beachmark.plugins.internal.UserPlugins;
import org.beachmark.report.internal.TextReport;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code beachmark plugin install | list | remove | new | build}. */
public final class PluginCommand implements Subcommand {
    private static final String KINDS = "damage-rule|joint-type|crack-geometry|growth-law";

    @Override
    public String name() {
        return "plugin";
    }

    @Override
    public CommandSpec spec() {
        CommandSpec spec = Specs.command(name(), Messages.INSTALLS_LISTS_REMOVES_STARTS.text());
        Specs.operand(
                action(spec, "install", Messages.TRIES_PLUG_IN_AND_COPIES_IT_INTO.text()),
                "FILE",
                true,
                Messages.PLUG_IN_JAR.text());
        action(spec, "list", Messages.LISTS_YOUR_PLUG_INS_WITH_WHAT.text());
        Specs.operand(
                action(spec, "remove", Messages.REMOVES_PLUG_IN_STUDIES_THAT_USE.text()),
                "ID",
                true,
                Messages.AS_PLUGIN_LIST_SHOWS_IT.text());
        CommandSpec create = action(spec, "new", Messages.WRITES_SMALL_WORKING_PROJECT.text());
        Specs.operand(create, "DIR", true, Messages.NEW_OR_EMPTY_FOLDER.text());
        Specs.flag(create, "kind", "KIND", Messages.WHAT_IT_ADDS.text(KINDS.replace("|", ", ")));
        Specs.flag(create, "id", "ID", Messages.ITS_ID_AND_ITS_JAVA_PACKAGE.text());
        Specs.operand(
                action(spec, "build", Messages.COMPILES_PROJECT_INTO_DIR_ID_JAR.text()),
                "DIR",
                true,
                Messages.PROJECT_FOLDER.text());
        return spec;
    }

    private static CommandSpec action(CommandSpec parent, String name, String description) {
        CommandSpec action = Specs.command(name, description);
        parent.addSubcommand(name, action);
        return action;
    }

    @Override
    public int execute(ParseResult arguments, Terminal terminal) {
        if (!arguments.hasSubcommand()) {
            throw new InputException(Messages.PLUGIN_GIVE_ONE_OF_INSTALL_FILE.text());
        }
        ParseResult action = arguments.subcommand();
        String operand = Specs.operand(action).orElse("");
        List<String> lines =
                switch (action.commandSpec().name()) {
                    case "install" -> install(terminal.path(operand), operand);
                    case "remove" -> remove(operand);
                    case "new" -> create(action, terminal.path(operand), operand);
                    case "build" ->
                        List.of(Messages.BUILT.text(ProjectBuilder.build(terminal.path(operand), terminal.err())));
                    default -> list();
                };
        lines.forEach(line -> terminal.out().println(TextReport.plain(line)));
        return Terminal.DONE;
    }

    private static List<String> install(Path file, String typed) {
        SafeFiles.checkReadable(file, typed, Messages.PLUG_IN_JAR_SUCH_AS_BEACHMARK.text());
        Plugins plugins = UserPlugins.open();
        List<Plugin> before = plugins.list();
        Plugin installed = plugins.install(file);
        List<String> lines = describe(Messages.INSTALLED.text(title(installed)), installed);
        before.stream()
                .filter(old -> old.id().equals(installed.id()))
                .forEach(old -> lines.add(Messages.REPLACES_VERSION.text(old.version())));
        return lines;
    }

    private static List<String> remove(String id) {
        UserPlugins.open().remove(id);
        return List.of(Messages.REMOVED.text(id));
    }

    private static List<String> list() {
        Plugins plugins = UserPlugins.open();
        List<String> lines = plugins.list().stream()
                .flatMap(plugin -> describe(title(plugin), plugin).stream())
                .toList();
        return lines.isEmpty() ? List.of(Messages.NO_PLUG_INS_ARE_INSTALLED.text(plugins.folder())) : lines;
    }

    private static String title(Plugin plugin) {
        return String.join("  ", plugin.id(), plugin.version(), plugin.name()).strip();
    }

    private static List<String> describe(String heading, Plugin plugin) {
        List<String> lines = new ArrayList<>();
        lines.add(heading);
        plugin.adds().forEach(added -> lines.add(Messages.ADDS.text(added)));
        plugin.faults().forEach(fault -> lines.add(Messages.NOT_LOADED.text(fault)));
        return lines;
    }

    private static List<String> create(ParseResult action, Path folder, String typed) {
        String kind =
                Specs.value(action, "kind").orElseThrow(() -> new InputException(Messages.KIND_IS_MISSING.text(KINDS)));
        Template template = Arrays.stream(Template.values())
                .filter(each -> each.kind().equals(kind))
                .findFirst()
                .orElseThrow(() -> new InputException(Messages.KIND_MUST.text(KINDS, kind)));
        String id = Specs.value(action, "id").orElse(Template.idFor(folder));
        template.write(folder, id);
        return List.of(
                Messages.WROTE_PLUG_IN_TO_TRY_IT.text(id),
                "  beachmark plugin build " + quoted(Path.of(typed)),
                "  beachmark plugin install " + quoted(Path.of(typed, id + ".jar")),
                "  beachmark run " + quoted(Path.of(typed, "example.beachmark")));
    }

    private static String quoted(Path path) {
        return path.toString().matches("[\\w./\\\\:-]+") ? path.toString() : "\"" + path + "\"";
    }
}
