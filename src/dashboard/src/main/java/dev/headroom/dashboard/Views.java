package dev.headroom.dashboard;

import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.capital.monitoring.Alert;
import dev.headroom.quant.capital.monitoring.RollingFigure;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.streaming.events.Outcome;
import dev.headroom.streaming.text.Json;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The pipeline's output so far, as the live page, the API and a replay's report show it. Safe for use by several threads. */
public final class Views {
    private final String note;
    private final NavigableMap<String, PortfolioLog> portfolios = new TreeMap<>();
    private final NavigableMap<String, MarketLog> markets = new TreeMap<>();

    /** The note, unless it is empty, heads every page. */
    public Views(String note) {
        this.note = note;
    }

    public synchronized void add(Figure figure) {
        portfolio(figure.portfolio()).add(figure);
    }

    public synchronized void add(RollingFigure figure) {
        portfolio(figure.portfolio()).add(figure);
    }

    public synchronized void add(Alert alert) {
        portfolio(alert.portfolio()).add(alert);
    }

    public synchronized void add(ModelParameters parameters) {
        market(parameters.currency()).add(parameters);
    }

    public synchronized void add(Outcome outcome) {
        market(outcome.currency()).refused(outcome.portfolio() == null ? outcome : null);
        if (outcome.portfolio() != null) {
            portfolio(outcome.subject()).add(outcome);
        }
    }

    /** Every page in one HTML file that needs no server and no network. */
    public String report() {
        return page(false, List.of());
    }

    /** The page with all that there is to show inside it; a live one then follows its server. */
    synchronized String page(boolean live, List<String> problems) {
        return Page.html(Json.line(new View(
                live,
                note,
                problems,
                portfolios.values().stream().map(log -> log.view(true)).toList(),
                markets.values().stream().map(log -> log.view(true)).toList())));
    }

    /** The view, with the history of one portfolio or market alone: the one named, or else the first. */
    synchronized View view(List<String> problems, @Nullable String portfolio, @Nullable String market) {
        Object open = portfolio != null ? portfolios.get(portfolio) : market != null ? markets.get(market) : null;
        if (open == null) {
            open = (portfolios.isEmpty() ? markets : portfolios)
                    .values().stream().findFirst().orElse(null);
        }
        Object shown = open;
        return new View(
                true,
                note,
                problems,
                portfolios.values().stream()
                        .map(log -> log.view(log.equals(shown)))
                        .toList(),
                markets.values().stream()
                        .map(log -> log.view(log.equals(shown)))
                        .toList());
    }

    synchronized List<Figure> latest() {
        return portfolios.values().stream()
                .map(PortfolioLog::latest)
                .filter(Objects::nonNull)
                .toList();
    }

    /** Between two dates inclusive, of one portfolio or of all; empty if there is no such portfolio. */
    synchronized Optional<List<PortfolioLog.Entry>> history(@Nullable String portfolio, LocalDate from, LocalDate to) {
        if (portfolio != null) {
            return Optional.ofNullable(portfolios.get(portfolio)).map(log -> log.between(from, to));
        }
        return Optional.of(portfolios.values().stream()
                .flatMap(log -> log.between(from, to).stream())
                .toList());
    }

    private PortfolioLog portfolio(String id) {
        return portfolios.computeIfAbsent(id, PortfolioLog::new);
    }

    private MarketLog market(String currency) {
        return markets.computeIfAbsent(currency, MarketLog::new);
    }
}
