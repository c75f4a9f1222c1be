package dev.headroom.dashboard;

import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.capital.monitoring.Alert;
import dev.headroom.quant.capital.monitoring.MonitoringSettings;
import dev.headroom.quant.capital.monitoring.RollingFigure;
import dev.headroom.quant.capital.solvency.SolvencyPosition;
import dev.headroom.quant.factor.CalibratedMarket;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.settings.Settings;
import dev.headroom.streaming.events.AlertKind;
import dev.headroom.streaming.events.AlertState;
import dev.headroom.streaming.events.FactorsEvent;
import dev.headroom.streaming.events.MarketRevision;
import dev.headroom.streaming.events.Outcome;
import dev.headroom.streaming.events.ParametersEvent;
import dev.headroom.streaming.events.SolvencyOutcome;
import dev.headroom.streaming.text.Json;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The pipeline's output so far, as the live page, the API and a replay's report show it. Safe for use by several threads. */
public final class Views {
    private final String note;
    private final NavigableMap<String, PortfolioLog> portfolios = new TreeMap<>();
    private final NavigableMap<String, MarketLog> markets = new TreeMap<>();

    private final NavigableMap<String, FeedLog> feeds = new TreeMap<>();
    private final NavigableMap<String, UndertakingLog> undertakings = new TreeMap<>();
    private final AlertBook alerts = new AlertBook();

    /** The calibrator's latest settings, which hold the limits that the pipeline watches. */
    private Map<String, String> settings = Map.of();

    private List<Double> ratioLimits = MonitoringSettings.DEFAULTS.limits().solvencyRatio();

    /** The note, unless it is empty, heads every page. */
    public Views(String note) {
        this.note = note;
    }

    public void add(Figure figure) {
        add(figure, 0);
    }

    synchronized void add(Figure figure, long atMs) {
        portfolio(figure.portfolio()).add(figure, atMs);
    }

    public synchronized void add(RollingFigure figure) {
        portfolio(figure.portfolio()).add(figure);
    }

    public void add(Alert alert) {
        add(alert, alert.asOf().atStartOfDay(ZoneOffset.UTC).toInstant().toEpochMilli());
    }

    synchronized void add(Alert alert, long atMs) {
        alerts.add(alert, atMs);
    }

    synchronized void add(AlertState alert) {
        alerts.add(alert);
    }

    synchronized void add(MarketRevision revision) {
        feeds.computeIfAbsent(revision.currency(), FeedLog::new).add(revision);
    }

    synchronized void add(ParametersEvent event) {
        if (event.required()) {
            add(event.parameters());
        } else {
            market(event.parameters().currency()).addLive(event.parameters());
            follow(event.parameters().settings());
        }
    }

    public synchronized void add(ModelParameters parameters) {
        market(parameters.currency()).add(parameters);
        follow(parameters.settings());
    }

    synchronized void add(FactorsEvent event) {
        market(event.market().currency()).add(event);
    }

    public void add(SolvencyPosition position) {
        add(position, 0);
    }

    synchronized void add(SolvencyPosition position, long atMs) {
        undertaking(position.name()).add(position, atMs);
    }

    synchronized void add(SolvencyOutcome outcome, long atMs) {
        undertaking(outcome.name()).add(outcome, atMs);
    }

    synchronized void withdrawn(String undertaking, boolean is) {
        undertaking(undertaking).withdrawn(is);
    }

    /** Each market as it was last calibrated. */
    public synchronized List<CalibratedMarket> markets() {
        return markets.values().stream()
                .flatMap(log -> log.calibrated().stream())
                .toList();
    }

    /** A portfolio's latest figure. */
    public synchronized Optional<Figure> figure(String portfolio) {
        return Optional.ofNullable(portfolios.get(portfolio)).flatMap(log -> log.shown(alerts.refusal(portfolio)));
    }

    /** A portfolio's workbook, if it has a figure. */
    synchronized Optional<FigureWorkbook> workbook(String id) {
        return figure(id)
                .map(figure -> new FigureWorkbook(
                        figure,
                        portfolio(id).refusal(alerts.refusal(id)),
                        portfolio(id).between(LocalDate.MIN, LocalDate.MAX)));
    }

    /** Each undertaking's latest position as JSON, with {@code supersededBy} if a refusal has followed it. */
    synchronized List<String> positions() {
        return standing()
                .flatMap(log -> log.latest().map(position -> marked(Json.line(position), log.refusal())).stream())
                .toList();
    }

    /** Between two dates inclusive, of one undertaking or of all; empty if there is no such undertaking. */
    synchronized Optional<List<UndertakingLog.Dated>> positions(@Nullable String name, LocalDate from, LocalDate to) {
        return name == null
                ? Optional.of(undertakings.values().stream()
                        .flatMap(log -> log.between(from, to).stream())
                        .toList())
                : Optional.ofNullable(undertakings.get(name)).map(log -> log.between(from, to));
    }

    public void add(Outcome outcome) {
        add(outcome, 0);
    }

    synchronized void add(Outcome outcome, long atMs) {
        if (!outcome.retracted()) {
            market(outcome.currency()).refused(outcome.portfolio() == null ? outcome : null);
        }
        if (outcome.portfolio() != null) {
            portfolio(outcome.subject()).add(outcome, atMs);
        }
    }

    /** Every page in one HTML file that needs no server and no network. */
    public String report() {
        return page(false, List.of());
    }

    /** The page with all that there is to show inside it; a live one then follows its server. */
    synchronized String page(boolean live, List<String> problems) {
        return Page.html(Json.line(view(live, problems, log -> true)));
    }

    /** The view, with the history of one portfolio or market alone: the one named, or else the first. */
    synchronized View view(List<String> problems, @Nullable String portfolio, @Nullable String market) {
        Object open = portfolio != null ? portfolios.get(portfolio) : market != null ? markets.get(market) : null;
        if (open == null) {
            open = (portfolios.isEmpty() ? markets : portfolios)
                    .values().stream().findFirst().orElse(null);
        }
        Object shown = open;
        return view(true, problems, log -> log.equals(shown));
    }

    private View view(boolean live, List<String> problems, Predicate<Object> withHistory) {
        List<AlertState> all = alerts();
        // A portfolio whose market has never come is known by its alert alone.
        SortedMap<String, PortfolioLog> listed = new TreeMap<>(portfolios);
        all.stream()
                .filter(alert -> alert.active() && alert.kind() == AlertKind.REFUSED_PORTFOLIO)
                .forEach(alert -> listed.computeIfAbsent(alert.subject(), PortfolioLog::new));
        List<View.PortfolioView> portfolioViews = new ArrayList<>();
        listed.forEach((id, log) -> portfolioViews.add(log.view(withHistory.test(log), alerts.refusal(id))));
        List<View.MarketView> marketViews = new ArrayList<>();
        markets.forEach((currency, log) -> marketViews.add(
                log.view(withHistory.test(log), feeds.getOrDefault(currency, new FeedLog(currency))::isRetracted)));
        return new View(
                live,
                note,
                problems,
                portfolioViews,
                marketViews,
                feeds.values().stream().map(FeedLog::view).toList(),
                all,
                standing().map(UndertakingLog::view).toList(),
                ratioLimits);
    }

    /** Every alert in its latest state, newest first. */
    synchronized List<AlertState> alerts() {
        return alerts.list(id -> portfolios.getOrDefault(id, new PortfolioLog(id)));
    }

    /** Each portfolio's latest figure as JSON, with {@code supersededBy} if a refusal has followed it. */
    synchronized List<String> latest() {
        List<String> figures = new ArrayList<>();
        portfolios.forEach((id, log) -> log.shown(alerts.refusal(id))
                .ifPresent(figure -> figures.add(marked(Json.line(figure), log.refusal(alerts.refusal(id))))));
        return figures;
    }

    private static String marked(String figure, @Nullable String refusal) {
        return refusal == null
                ? figure
                : figure.substring(0, figure.length() - 1) + ",\"supersededBy\":" + Json.line(refusal) + "}";
    }

    /** Between two dates inclusive, of one portfolio or of all; empty if there is no such portfolio. */
    synchronized Optional<List<PortfolioLog.Entry>> history(@Nullable String portfolio, LocalDate from, LocalDate to) {
        if (portfolio != null) {
            return portfolios.containsKey(portfolio) ? Optional.of(between(portfolio, from, to)) : Optional.empty();
        }
        return Optional.of(portfolios.keySet().stream()
                .flatMap(id -> between(id, from, to).stream())
                .toList());
    }

    private List<PortfolioLog.Entry> between(String id, LocalDate from, LocalDate to) {
        PortfolioLog log = portfolio(id);
        Figure latest = log.latest();
        String refusal = log.refusal(alerts.refusal(id));
        return log.between(from, to).stream()
                .map(entry -> latest != null && entry.point().asOf().equals(latest.asOf())
                        ? new PortfolioLog.Entry(entry.point(), marked(entry.json(), refusal), entry.csv())
                        : entry)
                .toList();
    }

    private PortfolioLog portfolio(String id) {
        return portfolios.computeIfAbsent(id, PortfolioLog::new);
    }

    private void follow(Map<String, String> latest) {
        if (!latest.equals(settings)) {
            settings = latest;
            ratioLimits = Settings.of(latest)
                    .section(MonitoringSettings.class)
                    .limits()
                    .solvencyRatio();
        }
    }

    private Stream<UndertakingLog> standing() {
        return undertakings.values().stream().filter(log -> !log.isWithdrawn());
    }

    private UndertakingLog undertaking(String name) {
        return undertakings.computeIfAbsent(name, UndertakingLog::new);
    }

    private MarketLog market(String currency) {
        return markets.computeIfAbsent(currency, MarketLog::new);
    }
}
