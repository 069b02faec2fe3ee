package org.beachmark.cli.internal.help;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.beachmark.cli.internal.flags.Topic;
import org.beachmark.cli.internal.help.Pages.Page;
import org.beachmark.cli.internal.help.Pages.Section;
import org.beachmark.report.internal.TextReport;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A command's help: an example, what it does, and then its common flags or all of them, under headings. */
public final class Help {
    /** Where the descriptions start. */
    private static final int COLUMN = 30;

    private static final Pattern EXAMPLE_FILE = Pattern.compile("\\.(csv|beachmark)\\b");

    private final CommandSpec spec;
    private final boolean all;
    private final PrintWriter out;
    private final Set<OptionSpec> unlisted;

    private Help(CommandSpec spec, boolean all, PrintWriter out) {
        this.spec = spec;
        this.all = all;
        this.out = out;
        unlisted = new LinkedHashSet<>(spec.options());
    }

    /** Prints the short help, or that with all flags. */
    public static void print(CommandSpec spec, boolean all, PrintWriter out) {
        new Help(spec, all, out).print();
        out.flush();
    }

    private void print() {
        String[] names = spec.qualifiedName().split(" ");
        Page page = Pages.of(names.length > 1 ? names[1] : "");
        example(page.example());
        out.println(Messages.USAGE.text(synopsis()));
        List.of(spec.usageMessage().description()).forEach(this::paragraph);
        argumentsAndCommands();
        page.sections().forEach(this::section);
        section(Pages.OUTPUT);
        List<OptionSpec> general = unlisted.stream()
                .filter(option -> option.usageHelp() || option.versionHelp())
                .toList();
        general.forEach(unlisted::remove);
        if (all) {
            rest();
        }
        heading(Messages.GENERAL.text());
        row("--language en|ja", Messages.LANGUAGE_HELP.text());
        if (all || unlisted.isEmpty()) {
            general.forEach(this::flag);
        }
        footer(names.length == 1, spec.options().size() - general.size());
    }

    private void example(List<String> commands) {
        out.println(Messages.EXAMPLE.text());
        commands.forEach(command -> out.println(Lines.command(command)));
        String folder = System.getProperty("beachmark.examples", "");
        if (!folder.isEmpty()
                && EXAMPLE_FILE.matcher(String.join(" ", commands)).find()) {
            out.println(Messages.FILES_ARE_IN.text(folder));
        }
        out.println();
    }

    private String synopsis() {
        List<String> words = new ArrayList<>(List.of(spec.qualifiedName()));
        if (!spec.subcommands().isEmpty()) {
            words.add(Messages.COMMAND.text());
        }
        spec.positionalParameters().forEach(operand -> {
            String label = operand.paramLabel() + (operand.isMultiValue() ? "..." : "");
            words.add(operand.arity().min() > 0 ? label : "[" + label + "]");
        });
        words.add(Messages.FLAGS.text());
        return String.join(" ", words);
    }

    private void argumentsAndCommands() {
        if (!spec.positionalParameters().isEmpty()) {
            heading(Messages.ARGUMENTS.text());
            spec.positionalParameters()
                    .forEach(operand -> row(operand.paramLabel(), String.join(" ", operand.description())));
        }
        if (!spec.subcommands().isEmpty()) {
            heading(Messages.COMMANDS.text());
            spec.subcommands()
                    .forEach((name, command) ->
                            row(name, command.getCommandSpec().usageMessage().description()[0]));
        }
    }

    /** Those of a section's flags that this command has, and that no earlier section has listed. */
    private void section(Section section) {
        flags(
                section.heading(),
                section.flags().stream()
                        .flatMap(name -> unlisted.stream()
                                .filter(option -> option.longestName().equals("--" + name)))
                        .toList());
    }

    /** The flags that are not common, under their parameter's group or else their contribution's name. */
    private void rest() {
        Map<String, List<OptionSpec>> groups = new LinkedHashMap<>();
        List<OptionSpec> own = new ArrayList<>();
        for (OptionSpec option : unlisted) {
            if (option.userObject() instanceof Topic topic && !topic.heading().isEmpty()) {
                groups.computeIfAbsent(topic.heading(), heading -> new ArrayList<>())
                        .add(option);
            } else {
                own.add(option);
            }
        }
        groups.forEach(this::flags);
        flags(Messages.OTHER_FLAGS.text(), own);
    }

    private void flags(String heading, List<OptionSpec> options) {
        if (!options.isEmpty()) {
            heading(heading);
            options.forEach(this::flag);
            options.forEach(unlisted::remove);
        }
    }

    private void flag(OptionSpec option) {
        String text = String.join(" ", option.description()).strip();
        if (!all && TextReport.width(text) > Lines.WIDTH - COLUMN && option.userObject() instanceof Topic topic) {
            text = topic.brief();
        }
        String value = option.arity().max() > 0 ? " " + option.paramLabel() : "";
        row(String.join(", ", option.names()) + value, text);
    }

    private void footer(boolean program, int flags) {
        List<String> lines = new ArrayList<>();
        if (program) {
            lines.addAll(List.of(Messages.COMMAND_HELP.text(), Messages.EXIT_STATUS.text()));
        } else if (!unlisted.isEmpty()) {
            lines.add(Messages.MORE_FLAGS.text(spec.qualifiedName(), flags));
        }
        // English has none.
        lines.add(Messages.NOTE_ON_TRANSLATION.text());
        lines.removeIf(String::isEmpty);
        if (!lines.isEmpty()) {
            out.println();
            lines.forEach(this::paragraph);
        }
    }

    private void heading(String heading) {
        out.println();
        out.println(Messages.HEADING.text(heading));
    }

    private void paragraph(String text) {
        Lines.wrapped(text, Lines.WIDTH).forEach(out::println);
    }

    private void row(String name, String text) {
        String lead = "  " + name;
        if (TextReport.width(lead) + 2 > COLUMN) {
            out.println(lead);
            lead = "";
        }
        for (String line : Lines.wrapped(text, Lines.WIDTH - COLUMN)) {
            out.println(lead + " ".repeat(COLUMN - TextReport.width(lead)) + line);
            lead = "";
        }
    }
}
