package dev.headroom.ingest.liabilities;

import dev.headroom.ingest.labels.Mappings;
import dev.headroom.ingest.table.Cells;
import dev.headroom.quant.portfolio.Maturity;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The amounts under one name in a table of cash flows, and what that name makes them. */
final class FlowSeries {
    /** What a series is to the net outflow. */
    enum Role {
        OUTFLOW,
        INFLOW,
        /** A sum of other series, which checks them. */
        TOTAL,
        IGNORE
    }

    private static final Pattern NO_FLOW = Pattern.compile(
            "\\b(discount\\w*|(?<!un)disc|df|factors?|n?pv|present value|barwert|diskont\\w*"
                    + "|cum|cumul\\w*|kumul\\w*|duration|weight\\w*|age|count|number|no of|policies|lives|members|probabilit\\w+|survival|qx|px|lx"
                    + "|reserves?|provisions?|balance|rates?|yields?|spot|forward|pct|percent\\w*|sum assured|in ?force)\\b");
    private static final Pattern TOTAL =
            Pattern.compile("\\b((sub)?totals?|totale|totaal|sum|summe|gesamt\\w*|net|netto\\w*|saldo)\\b");
    private static final Pattern INFLOW =
            Pattern.compile("\\b(premiums?|contributions?|inflows?|cash in|receipts?|recover\\w+|subrogation"
                    + "|salvage|(?<!disability |retirement |annuity )income(?! protection| benefit| tax)|\\w*pramien?|\\w*beitrage?|einzahlung\\w*|einnahmen"
                    + "|primes?|cotisations?|premi|premies?|primas)\\b");
    private static final Pattern STILL_OUTFLOW = Pattern.compile(
            "\\b(refunds?|return of|waiver|tax|ceded|reinsurance premiums?|annuit\\w+|benefits?|claims? paid)\\b");

    private final String name;
    private final String currency;
    private final Map<Maturity, Double> amounts = new LinkedHashMap<>();
    private Role role;

    FlowSeries(String name, String currency, Role role) {
        this.name = name;
        this.currency = currency;
        this.role = role;
    }

    /** The role that the settings give to a flow's header or to one of its labels, or else that of their words. */
    static Role role(FlowTable.Flow flow, Map<String, String> mapping) {
        List<Role> mapped = Stream.concat(flow.labels().stream(), Stream.of(flow.header()))
                .map(text -> Mappings.mapped(mapping, text))
                .filter(Objects::nonNull)
                .map(text -> Role.valueOf(text.toUpperCase(Locale.ROOT)))
                .sorted(Comparator.reverseOrder())
                .toList();
        if (!mapped.isEmpty()
                && (mapped.get(0) == Role.IGNORE
                        || flow.labels().isEmpty()
                        || Mappings.mapped(mapping, flow.header()) != null
                        || !isNoFlow(flow.header()))) {
            return mapped.get(0);
        }
        String words = words(flow.name());
        if (isNoFlow(flow.header().isEmpty() ? flow.name() : flow.header())) {
            return Role.IGNORE;
        }
        if (TOTAL.matcher(words).find()) {
            return Role.TOTAL;
        }
        return direction(words);
    }

    private static boolean isNoFlow(String name) {
        return NO_FLOW.matcher(words(name)).find() || name.contains("%");
    }

    private static Role direction(String words) {
        return INFLOW.matcher(words).find() && !STILL_OUTFLOW.matcher(words).find() ? Role.INFLOW : Role.OUTFLOW;
    }

    private static String words(String name) {
        return Cells.words(name.replaceAll("(?<=[a-z])(?=[A-Z])", " "));
    }

    /** Makes a flow of a total whose parts the file does not show. */
    void takeAsFlow() {
        role = direction(words(name));
    }

    /** Whether this is the net of all flows, rather than the sum of some. */
    boolean isNet() {
        return role == Role.TOTAL
                && words(name).matches(".*\\b(net|netto\\w*|saldo)\\b.*")
                && direction(words(name)) == Role.OUTFLOW;
    }

    void add(Maturity time, double amount) {
        amounts.merge(time, amount, Double::sum);
    }

    double at(Maturity time) {
        return amounts.getOrDefault(time, 0.0);
    }

    double sum() {
        return amounts.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    Map<Maturity, Double> amounts() {
        return amounts;
    }

    String name() {
        return name;
    }

    String currency() {
        return currency;
    }

    Role role() {
        return role;
    }
}
