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
        CommandSpec spec = Specs.command(name(), "Installs, lists, removes, starts and builds plug-ins.");
        spec.usageMessage()
                .footer(
                        "%nExample:",
                        "  beachmark plugin new --kind damage-rule myrule",
                        "  beachmark plugin build myrule",
                        "  beachmark plugin install myrule/com.example.myrule.jar");
        Specs.operand(
                action(spec, "install", "Tries a plug-in, and copies it into your own folder."),
                "FILE",
                true,
                "The plug-in's jar.");
        action(spec, "list", "Lists your plug-ins, with what each adds or why it cannot be loaded.");
        Specs.operand(
                action(spec, "remove", "Removes a plug-in. Studies that use it keep their values."),
                "ID",
                true,
                "As plugin list shows it.");
        CommandSpec create = action(spec, "new", "Writes a small working project.");
        Specs.operand(create, "DIR", true, "A new or empty folder.");
        Specs.flag(create, "kind", "KIND", "What it adds: " + KINDS.replace("|", ", ") + ".");
        Specs.flag(create, "id", "ID", "Its id and its Java package. Default: com.example. and the folder's name.");
        Specs.operand(
                action(spec, "build", "Compiles a project into DIR/ID.jar. It needs a JDK."),
                "DIR",
                true,
                "The project's folder.");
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
            throw new InputException(
                    "plugin: give one of install FILE, list, remove ID, new --kind KIND DIR or build DIR");
        }
        ParseResult action = arguments.subcommand();
        String operand = Specs.operand(action).orElse("");
        List<String> lines =
                switch (action.commandSpec().name()) {
                    case "install" -> install(terminal.path(operand), operand);
                    case "remove" -> remove(operand);
                    case "new" -> create(action, terminal.path(operand), operand);
                    case "build" -> List.of("Built " + ProjectBuilder.build(terminal.path(operand), terminal.err()));
                    default -> list();
                };
        lines.forEach(line -> terminal.out().println(TextReport.plain(line)));
        return Terminal.DONE;
    }

    private static List<String> install(Path file, String typed) {
        SafeFiles.checkReadable(file, typed, "a plug-in's jar, such as beachmark plugin build makes");
        Plugins plugins = UserPlugins.open();
        List<Plugin> before = plugins.list();
        Plugin installed = plugins.install(file);
        List<String> lines = describe("Installed ", installed);
        before.stream()
                .filter(old -> old.id().equals(installed.id()))
                .forEach(old -> lines.add("  replaces version " + old.version()));
        return lines;
    }

    private static List<String> remove(String id) {
        UserPlugins.open().remove(id);
        return List.of("Removed " + id);
    }

    private static List<String> list() {
        Plugins plugins = UserPlugins.open();
        List<String> lines = plugins.list().stream()
                .flatMap(plugin -> describe("", plugin).stream())
                .toList();
        return lines.isEmpty() ? List.of("No plug-ins are installed in " + plugins.folder()) : lines;
    }

    private static List<String> describe(String lead, Plugin plugin) {
        List<String> lines = new ArrayList<>();
        lines.add(lead
                + String.join("  ", plugin.id(), plugin.version(), plugin.name())
                        .strip());
        plugin.adds().forEach(added -> lines.add("  adds the " + added));
        plugin.faults().forEach(fault -> lines.add("  not loaded: " + fault));
        return lines;
    }

    private static List<String> create(ParseResult action, Path folder, String typed) {
        String kind =
                Specs.value(action, "kind").orElseThrow(() -> new InputException("--kind: is missing; give " + KINDS));
        Template template = Arrays.stream(Template.values())
                .filter(each -> each.kind().equals(kind))
                .findFirst()
                .orElseThrow(() -> new InputException("--kind: must be " + KINDS + ", got \"" + kind + "\""));
        String id = Specs.value(action, "id").orElse(Template.idFor(folder));
        template.write(folder, id);
        return List.of(
                "Wrote the plug-in " + id + ". To try it:",
                "  beachmark plugin build " + quoted(Path.of(typed)),
                "  beachmark plugin install " + quoted(Path.of(typed, id + ".jar")),
                "  beachmark run " + quoted(Path.of(typed, "example.beachmark")));
    }

    private static String quoted(Path path) {
        return path.toString().matches("[\\w./\\\\:-]+") ? path.toString() : "\"" + path + "\"";
    }
}
