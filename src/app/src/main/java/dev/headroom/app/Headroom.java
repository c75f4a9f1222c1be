package dev.headroom.app;

import dev.headroom.app.audit.ReproduceCommand;
import dev.headroom.app.backtest.BacktestCommand;
import dev.headroom.app.console.Console;
import dev.headroom.app.feed.PublishCommand;
import dev.headroom.app.figures.PriceCommand;
import dev.headroom.app.figures.ScrCommand;
import dev.headroom.app.figures.WhatIfCommand;
import dev.headroom.app.importing.ImportCommand;
import dev.headroom.app.models.CalibrateCommand;
import dev.headroom.app.models.ScenariosCommand;
import dev.headroom.app.models.ShocksCommand;
import dev.headroom.app.models.ValidateCommand;
import dev.headroom.app.models.ValueCommand;
import dev.headroom.app.pipeline.DashboardCommand;
import dev.headroom.app.pipeline.DemoCommand;
import dev.headroom.app.pipeline.ServiceCommand;
import dev.headroom.app.pipeline.UpCommand;
import dev.headroom.app.pipeline.WatchCommand;
import dev.headroom.app.platform.BackupCommand;
import dev.headroom.app.platform.DoctorCommand;
import dev.headroom.app.platform.RestoreCommand;
import dev.headroom.app.platform.TopicsCommand;
import dev.headroom.app.replay.ReplayCommand;
import dev.headroom.app.solvency.SolvencyCommand;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.Program;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. Exit status: 0 done, 2 bad input or usage, 1 anything else. */
@Command(
        name = "headroom",
        description = "A streaming Solvency II risk pipeline: market data in, rolling SCR and VaR out.",
        version = "headroom " + Program.VERSION,
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        usageHelpAutoWidth = true,
        subcommands = {
            DemoCommand.class,
            UpCommand.class,
            PublishCommand.class,
            WatchCommand.class,
            ReproduceCommand.class,
            ReplayCommand.class,
            ServiceCommand.Calibrator.class,
            ServiceCommand.Simulator.class,
            ServiceCommand.Capital.class,
            DashboardCommand.class,
            ScrCommand.class,
            SolvencyCommand.class,
            WhatIfCommand.class,
            PriceCommand.class,
            CalibrateCommand.class,
            ShocksCommand.class,
            ValidateCommand.class,
            ScenariosCommand.class,
            BacktestCommand.class,
            ValueCommand.class,
            ImportCommand.class,
            AutoComplete.GenerateCompletion.class,
            TopicsCommand.class,
            DoctorCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
        })
public final class Headroom {
    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;

    private Headroom() {}

    public static void main(String[] arguments) {
        Locale.setDefault(Locale.ROOT);
        System.exit(run(arguments));
    }

    static int run(String... arguments) {
        CommandLine line = new CommandLine(new Headroom())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(LocalDate.class, Headroom::date)
                .setParameterExceptionHandler((problem, ignored) -> explainUsage(problem))
                .setExecutionExceptionHandler((problem, command, parsed) -> explain(problem));
        try {
            return line.execute(arguments);
        } catch (OutOfMemoryError e) {
            Console.error("out of memory; use fewer scenarios, or a larger heap such as JAVA_OPTS=-Xmx4g");
            return FAILED;
        }
    }

    private static LocalDate date(String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw new CommandLine.TypeConversionException("'" + text + "' is not a date; write it like 2024-12-31");
        }
    }

    private static int explainUsage(ParameterException problem) {
        CommandLine command = problem.getCommandLine();
        Console.error(String.valueOf(problem.getMessage()));
        UnmatchedArgumentException.printSuggestions(problem, command.getErr());
        if (command.getParent() == null) {
            command.usage(command.getErr());
        } else {
            Console.note("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        }
        return BAD_INPUT;
    }

    private static int explain(Exception problem) {
        if (Boolean.getBoolean("headroom.debug")) {
            Console.note(stackTrace(problem));
        }
        if (problem instanceof BadInputException) {
            Console.error(String.valueOf(problem.getMessage()));
            return BAD_INPUT;
        }
        boolean ours = problem.getClass().getName().startsWith("dev.headroom.");
        Console.error(
                ours
                        ? String.valueOf(problem.getMessage())
                        : problem + "; JAVA_OPTS=-Dheadroom.debug=true shows where");
        return FAILED;
    }

    private static String stackTrace(Exception problem) {
        StringWriter text = new StringWriter();
        problem.printStackTrace(new PrintWriter(text));
        return text.toString();
    }
}
