package dev.headroom.ingest.liabilities;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.ingest.InputSettings;
import dev.headroom.ingest.labels.Countries;
import dev.headroom.ingest.labels.Currencies;
import dev.headroom.ingest.labels.Scales;
import dev.headroom.ingest.liabilities.FlowSeries.Role;
import dev.headroom.ingest.liabilities.FlowTable.Flow;
import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Notes;
import dev.headroom.ingest.table.Numbers;
import dev.headroom.ingest.table.Sheet;
import dev.headroom.ingest.table.SplitDates;
import dev.headroom.quant.portfolio.Maturity;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.PositionType;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Reads projected liability cash flows, by date or by year and in one series or several, as {@code liability} positions. */
public final class LiabilityFiles {
    private static final Pattern INDEXED = Pattern.compile("\\b(real|indexed|inflation|cpi|rpi|lpi|index linked)\\b");
    private static final double ROUNDING = 0.005;

    private final InputSettings settings;
    private final String otherwise;
    private final Notes notes = new Notes();
    private final Set<String> warnings = new TreeSet<>();
    private final Map<String, Position> positions = new TreeMap<>();

    private LiabilityFiles(InputSettings settings, String otherwise) {
        this.settings = settings;
        this.otherwise = otherwise;
    }

    /** Reads some files. Flows are in the currency that their file names, or else in the given one. */
    public static LiabilityFlows read(List<Path> files, InputSettings settings, String currency) {
        LiabilityFiles reader = new LiabilityFiles(settings, currency);
        files.forEach(reader::read);
        return new LiabilityFlows(
                List.copyOf(reader.positions.values()), List.copyOf(reader.warnings), reader.notes.toList());
    }

    private void read(Path file) {
        List<String> named = settings.liabilities().sheets();
        List<Sheet> sheets = Sheet.read(file, named, settings.encoding(), notes);
        Map<Sheet, FlowTable> tables = new LinkedHashMap<>();
        for (Sheet sheet : sheets) {
            FlowTable.of(SplitDates.joined(sheet), notes)
                    .filter(table -> !table.flows().isEmpty())
                    .ifPresent(table -> tables.put(sheet, table));
        }
        require(
                !tables.isEmpty() && (named.isEmpty() || tables.size() == sheets.size()),
                "%s: no cash flows were found; give a column of dates or years, headed Date or Year, and one of amounts",
                file);
        require(
                tables.size() == 1 || !named.isEmpty(),
                "%s has cash flows on the sheets %s; name those to read in input.liabilities.sheets",
                file,
                Sheet.names(List.copyOf(tables.keySet())));
        String name = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        tables.forEach((sheet, table) -> read(tables.size() == 1 ? name : name + "/" + sheet.name(), table));
    }

    private void read(String name, FlowTable table) {
        String titles = String.join(" ; ", table.titles());
        int scale = Scales.in(titles);
        Map<String, List<FlowSeries>> byCurrency = series(table, titles, scale).stream()
                .collect(Collectors.groupingBy(FlowSeries::currency, TreeMap::new, Collectors.toList()));
        require(
                !byCurrency.isEmpty(),
                "%s has no amounts that are cash flows; name those that are in input.liabilities.columns, like NAME: outflow",
                table.source());
        byCurrency.forEach((currency, series) -> {
            Map<Maturity, Double> net = new NetFlows(table.source(), series, Math.pow(10, scale), notes)
                    .outflows(!settings.liabilities().columns().isEmpty());
            double largest = net.values().stream().mapToDouble(Math::abs).max().orElse(0);
            net.values().removeIf(amount -> Math.abs(amount) <= 1e-12 * largest);
            net.forEach((time, amount) ->
                    add(name + (byCurrency.size() > 1 ? "/" + currency : "") + "/" + time, currency, time, amount));
            double total =
                    net.values().stream().mapToDouble(Double::doubleValue).sum();
            notes.add(String.format(
                    Locale.ROOT, "%s: %d flows in %s, of %,.2f in all", table.source(), net.size(), currency, total));
            if (total < 0) {
                warnings.add(
                        "The liabilities of " + name + " are a net inflow; check that their outflows are positive");
            }
            if (series.stream()
                    .anyMatch(one -> INDEXED.matcher(Cells.words(one.name())).find())) {
                warnings.add("The liabilities of " + name
                        + " are valued as fixed amounts, though some seem to follow inflation");
            }
        });
    }

    private void add(String id, String currency, Maturity time, double amount) {
        Position flow = Position.builder(id, PositionType.LIABILITY, currency)
                .issuer(id)
                .notional(amount)
                .maturity(time)
                .build();
        require(
                positions.put(id, flow) == null,
                "two files of liabilities give the flow %s; rename one, or name it only once",
                id);
    }

    /** The series that are flows or totals, in the file's order, checked against any row or column of sums. */
    private List<FlowSeries> series(FlowTable table, String titles, int scale) {
        PaymentTimes times = new PaymentTimes(
                table.timeName(), table.flows().stream().map(Flow::time).toList(), settings);
        Map<String, Role> roles = new LinkedHashMap<>();
        table.flows()
                .forEach(flow -> roles.computeIfAbsent(
                        flow.name(),
                        name -> FlowSeries.role(flow, settings.liabilities().columns())));
        List<Flow> used = table.flows().stream()
                .filter(flow -> roles.get(flow.name()) != Role.IGNORE
                        && !Cells.isMissing(flow.row().text(flow.column())))
                .toList();
        table.flows().stream()
                .filter(flow -> roles.get(flow.name()) != Role.IGNORE
                        && flow.row().text(flow.column()).matches(".*\\p{L}.*")
                        && Cells.isMissing(flow.row().text(flow.column())))
                .forEach(flow -> notes.add(flow.row(), "warning: an amount that is marked as missing was taken as 0"));
        Numbers numbers = Numbers.ofAmounts(
                used.stream().map(flow -> flow.row().cell(flow.column())).toList(),
                0,
                List.of(),
                settings.decimalMark());
        String stated = Optional.ofNullable(Currencies.within(titles)).orElse(otherwise);
        Map<String, FlowSeries> series = new LinkedHashMap<>();
        Map<String, Double> sums = new HashMap<>();
        Set<Integer> scales = new TreeSet<>();
        for (Flow flow : used) {
            FlowSeries own = series.computeIfAbsent(
                    flow.name(),
                    name -> new FlowSeries(name, currency(flow, stated), roles.getOrDefault(name, Role.OUTFLOW)));
            double written =
                    numbers.amount(flow.row(), flow.column(), flow.name().isEmpty() ? "the amount" : flow.name());
            int named = Scales.in(flow.header().isEmpty() ? bracketed(flow.name()) : flow.header());
            int power = named > 0 ? named : scale;
            scales.add(power);
            sums.merge(sumKey(flow), written, Double::sum);
            List<Maturity> paid = times.read(flow.time());
            paid.forEach(time -> own.add(time, Numbers.shift(written, power) / paid.size()));
        }
        scales.stream()
                .filter(power -> power > 0)
                .forEach(power -> notes.add(table.source() + ": amounts were read in " + Scales.word(power)));
        roles.forEach((name, role) -> {
            if (role == Role.IGNORE) {
                notes.add(table.source() + ": " + Cells.quoted(name) + " was left out, as no cash flow");
            }
        });
        requireSums(table.totals(), sums, numbers);
        return List.copyOf(series.values());
    }

    private static String bracketed(String name) {
        return name.contains("(") ? name.substring(name.indexOf('(')) : "";
    }

    /** A sum over time is that of a column where time runs down, and of a row where it runs across. */
    private static String sumKey(Flow flow) {
        return flow.time().line() == flow.row().line()
                ? "column " + flow.column()
                : "row " + flow.row().line();
    }

    /** Of several totals of one column, the whole is among them or is their sum. */
    private static void requireSums(List<Flow> totals, Map<String, Double> sums, Numbers numbers) {
        totals.stream()
                .filter(total -> sums.containsKey(sumKey(total))
                        && Numbers.isAmount(total.row().text(total.column())))
                .collect(Collectors.groupingBy(LiabilityFiles::sumKey, TreeMap::new, Collectors.toList()))
                .forEach((key, cells) -> {
                    double sum = sums.getOrDefault(key, 0.0);
                    double[] stated = cells.stream()
                            .mapToDouble(cell -> numbers.amount(cell.row(), cell.column(), cell.name()))
                            .toArray();
                    if (DoubleStream.concat(
                                    Arrays.stream(stated),
                                    DoubleStream.of(Arrays.stream(stated).sum()))
                            .noneMatch(total -> Math.abs(total - sum) <= Math.max(ROUNDING * Math.abs(sum), 2))) {
                        Flow last = cells.get(cells.size() - 1);
                        throw last.row()
                                .error(String.format(
                                        Locale.ROOT,
                                        "the total of %s is %s, but its amounts add up to %,.2f; add what is missing, or remove the total",
                                        Cells.quoted(last.name()),
                                        last.row().text(last.column()),
                                        sum));
                    }
                });
    }

    private static String currency(Flow flow, String otherwise) {
        return Stream.concat(
                        flow.labels().stream()
                                .map(Currencies::of)
                                .filter(code -> code != null && Countries.isCurrency(code)),
                        Stream.of(flow.name(), flow.row().text(flow.column())).map(Currencies::within))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(otherwise);
    }
}
