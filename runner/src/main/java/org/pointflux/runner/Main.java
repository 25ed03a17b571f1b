package org.pointflux.runner;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.pointflux.api.InputException;
import org.pointflux.casefile.reader.PathNames;
import org.pointflux.runner.resources.Resources;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point: reads the command line, and turns every fault into one message and an exit status. */
@Command(
        name = "pointflux",
        description = "Solves conservation laws on point clouds, with no mesh to make.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            InitCommand.class,
            RunCommand.class,
            OperatorsCommand.class,
            StudyCommand.class,
            PaperCommand.class,
            PluginsCommand.class
        })
public final class Main {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(execute(
                new PrintWriter(System.out, true, Charset.defaultCharset()),
                new PrintWriter(System.err, true, Charset.defaultCharset()),
                arguments));
    }

    /** Runs a command, and returns its exit status. */
    public static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        return new CommandLine(new Main())
                .setOut(out)
                .setErr(err)
                .registerConverter(Path.class, Main::path)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((e, given) -> misuse(e))
                .execute(arguments);
    }

    private static Path path(String argument) {
        try {
            return PathNames.parse(argument);
        } catch (InputException e) {
            throw new CommandLine.TypeConversionException(e.getMessage());
        }
    }

    private static int misuse(ParameterException e) {
        CommandLine command = e.getCommandLine();
        if (command.getParent() == null && !(e instanceof UnmatchedArgumentException)) {
            command.usage(command.getErr());
            return BAD_INPUT;
        }
        command.getErr().println(e.getMessage());
        UnmatchedArgumentException.printSuggestions(e, command.getErr());
        command.getErr().println("See " + command.getCommandSpec().qualifiedName() + " --help.");
        return BAD_INPUT;
    }

    /** Reads the version that the build recorded. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {Resources.version()};
        }
    }
}
