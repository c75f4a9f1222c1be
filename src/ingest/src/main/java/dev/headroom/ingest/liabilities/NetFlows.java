package dev.headroom.ingest.liabilities;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.ingest.liabilities.FlowSeries.Role;
import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Notes;
import dev.headroom.quant.portfolio.Maturity;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Nets the series of one currency to outflows, and checks them against the file's own totals. */
final class NetFlows {
    private static final Pattern SCENARIO =
            Pattern.compile("\\b(base|baseline|scenarios?|stress\\w*|shock\\w*|up|down|sensitivit\\w+|nominal)\\b");

    /** Each amount in a file is rounded, so a total may differ from its parts by this share of its largest amount. */
    private static final double ROUNDING = 0.005;

    private static final int LONGEST_RUN = 30;
    private static final int SHOWN = 12;

    private final String source;
    private final List<FlowSeries> series;
    private final Set<Maturity> times = new LinkedHashSet<>();
    private final Notes notes;
    private final double unit;
    private double outflowSign = 1;

    /** {@code unit} is what the amounts are rounded to at most. */
    NetFlows(String source, List<FlowSeries> series, double unit, Notes notes) {
        this.source = source;
        this.series = new ArrayList<>(series);
        this.notes = notes;
        this.unit = unit;
        series.forEach(one -> times.addAll(one.amounts().keySet()));
    }

    /** The net outflow at each time. */
    Map<Maturity, Double> outflows(boolean mapped) {
        if (withRole(Role.OUTFLOW).isEmpty()) {
            takeTotalsAsFlows();
        }
        List<FlowSeries> outflows = withRole(Role.OUTFLOW);
        require(
                !outflows.isEmpty(),
                "%s has no outflows; name those that are in input.liabilities.columns, like NAME: outflow",
                source);
        if (!mapped && withRole(Role.TOTAL).isEmpty()) {
            requireNoScenarios(outflows);
        }
        if (outflows.stream().flatMap(one -> one.amounts().values().stream()).noneMatch(amount -> amount > 0)) {
            outflowSign = -1;
            notes.add(source + ": no outflow is positive, so outflows were taken to be written as negative amounts");
        }
        for (FlowSeries total : withRole(Role.TOTAL)) {
            require(
                    isSumOfOthers(total),
                    "%s: %s is not the sum or the net of %s; say which of them are an outflow, an inflow or to be ignored, like"
                            + " input.liabilities.columns.NAME=ignore",
                    source,
                    Cells.quoted(total.name()),
                    names(flows()));
        }
        Map<Maturity, Double> net = new LinkedHashMap<>();
        List<FlowSeries> flows = flows();
        double[] signs = signs(flows);
        times.forEach(time -> net.put(time, net(flows, signs, time)));
        if (series.size() > 1) {
            notes.add(source + ": added " + names(outflows)
                    + (withRole(Role.INFLOW).isEmpty() ? "" : ", less " + names(withRole(Role.INFLOW)))
                    + (withRole(Role.TOTAL).isEmpty() ? "" : ", which agrees with " + names(withRole(Role.TOTAL))));
        }
        return net;
    }

    /** With no outflow of its own, a file's net is the flow; failing that, each total that is not one of others. */
    private void takeTotalsAsFlows() {
        List<FlowSeries> totals = withRole(Role.TOTAL);
        List<FlowSeries> nets = totals.stream().filter(FlowSeries::isNet).toList();
        if (nets.size() == 1) {
            series.retainAll(nets);
            nets.get(0).takeAsFlow();
            return;
        }
        for (FlowSeries total : totals) {
            if (!isSumOfOthers(total)) {
                total.takeAsFlow();
            }
        }
    }

    private void requireNoScenarios(List<FlowSeries> outflows) {
        long named = outflows.stream()
                .filter(one -> SCENARIO.matcher(Cells.words(one.name())).find())
                .count();
        boolean ofBase = outflows.stream()
                .anyMatch(one -> Cells.words(one.name())
                        .matches(".*\\b(base|baseline|real|stress\\w*|scenarios?|shock\\w*)\\b.*"));
        require(
                outflows.size() == 1 || named == 0 || !ofBase,
                "%s: %s may be one set of flows in several scenarios, which must not be added up; mark each as an outflow"
                        + " or to be ignored, like input.liabilities.columns.NAME=ignore",
                source,
                names(outflows));
    }

    /** Whether a total is, with either sign, the net of all flows, of one kind, or of a run beside it. */
    private boolean isSumOfOthers(FlowSeries total) {
        List<List<FlowSeries>> candidates =
                new ArrayList<>(List.of(flows(), withRole(Role.OUTFLOW), withRole(Role.INFLOW)));
        int at = series.indexOf(total);
        for (int other = Math.max(at - LONGEST_RUN, 0); other < Math.min(at + LONGEST_RUN, series.size()); other++) {
            candidates.add(series.subList(Math.min(at, other), Math.max(at, other) + 1).stream()
                    .filter(NetFlows::isFlow)
                    .toList());
        }
        double largest =
                total.amounts().values().stream().mapToDouble(Math::abs).max().orElse(0);
        for (List<FlowSeries> parts : candidates) {
            double[] signs = signs(parts);
            double allowed = Math.max(ROUNDING * largest, Math.min(unit * parts.size() / 2, largest / 20));
            for (double sign : new double[] {1, -1}) {
                if (!parts.isEmpty()
                        && total.amounts().keySet().stream()
                                .allMatch(
                                        time -> Math.abs(sign * total.at(time) - net(parts, signs, time)) <= allowed)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** An inflow lessens the outflow with whichever sign it is written. */
    private double[] signs(List<FlowSeries> flows) {
        return flows.stream()
                .mapToDouble(one -> one.role() == Role.OUTFLOW ? outflowSign : one.sum() < 0 ? 1 : -1)
                .toArray();
    }

    private static double net(List<FlowSeries> flows, double[] signs, Maturity time) {
        return IntStream.range(0, signs.length)
                .mapToDouble(i -> signs[i] * flows.get(i).at(time))
                .sum();
    }

    private List<FlowSeries> flows() {
        return series.stream().filter(NetFlows::isFlow).toList();
    }

    private static boolean isFlow(FlowSeries one) {
        return one.role() == Role.OUTFLOW || one.role() == Role.INFLOW;
    }

    private List<FlowSeries> withRole(Role role) {
        return series.stream().filter(one -> one.role() == role).toList();
    }

    static String names(List<FlowSeries> some) {
        return some.stream().limit(SHOWN).map(one -> Cells.quoted(one.name())).collect(Collectors.joining(", "))
                + (some.size() > SHOWN ? " and " + (some.size() - SHOWN) + " more" : "");
    }
}
