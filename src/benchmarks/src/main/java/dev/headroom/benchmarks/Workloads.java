package dev.headroom.benchmarks;

import dev.headroom.ingest.InputSettings;
import dev.headroom.ingest.holdings.PortfolioFiles;
import dev.headroom.ingest.market.MarketFiles;
import dev.headroom.quant.engine.Calibrator;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.Quote;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.settings.Settings;
import dev.headroom.quant.synthetic.DemoMarket;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The markets and portfolios that are measured: the real files where they are present, or else generated ones. */
final class Workloads {
    /** The rating clock for a market without credit quotes. */
    static final Settings FIXED_CREDIT = Settings.DEFAULTS.with(Map.of(
            "credit.estimator", "fixed",
            "credit.parameters.speed", "0.8",
            "credit.parameters.mean", "3.0",
            "credit.parameters.volatility", "1.2",
            "credit.parameters.pricingSpeed", "0.1",
            "credit.parameters.pricingMean", "2.0",
            "credit.parameters.noise", "0.001"));

    private static final Path SHARED = Path.of("..", "shared");
    private static final Path GENERATED = Path.of("src", "benchmarks", "target", "generated-inputs");
    private static final String PORTFOLIO_HEADER =
            "id,type,issuer,rating,currency,notional,coupon_pct,frequency,maturity";
    private static final LocalDate LAST_DATE = LocalDate.of(2024, 4, 30);

    private Workloads() {}

    static boolean areReal() {
        return Files.isDirectory(SHARED.resolve("data"));
    }

    /** Twenty years of daily risk-free curves. */
    static Path dailyRates() {
        List<LocalDate> weekdays = LAST_DATE
                .minusYears(20)
                .datesUntil(LAST_DATE)
                .filter(date -> date.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0)
                .toList();
        return file("data/markets/eur.csv", () -> marketLines(weekdays, false));
    }

    /** Over twenty years of month-ends, with credit quotes. */
    static List<MarketSnapshot> monthlyCredit() {
        return read(file("data/markets/aud.csv", () -> marketLines(monthEnds(260), true)));
    }

    /** Over forty-five years of month-ends, with credit quotes. */
    static List<MarketSnapshot> longHistory() {
        return read(file("data/markets/usd.csv", () -> marketLines(monthEnds(560), true)));
    }

    /** Many credit quotes a date, for the filter. */
    static List<MarketSnapshot> denseCredit() {
        return read(file("reference/filter-market.csv", () -> marketLines(monthEnds(120), true)));
    }

    /** One date's curve and 154 swaptions. */
    static List<MarketSnapshot> swaptions() {
        return MarketFiles.read(
                        List.of(
                                file(
                                        "reference/instruments/eur-2016-09-30-curve.csv",
                                        () -> marketLines(List.of(LAST_DATE), false)),
                                file("reference/instruments/eur-2016-09-30-vols.csv", Workloads::swaptionLines)),
                        InputSettings.DEFAULTS)
                .snapshots();
    }

    static Path governmentBonds() {
        return file("data/portfolios/eur-government.csv", () -> bondLines(30, List.of(Rating.GOV)));
    }

    /** A thousand bonds of 400 issuers, as many times over as is asked, each time with issuers of their own. */
    static Portfolio bonds(int thousands) {
        List<Rating> ratings =
                List.of(Rating.AAA, Rating.AA, Rating.A, Rating.A, Rating.BBB, Rating.BBB, Rating.BB, Rating.B);
        List<String> rows = lines(file("data/portfolios/eur-1000-bonds.csv", () -> bondLines(1000, ratings)));
        List<String> copies = new ArrayList<>(rows.subList(0, 1));
        for (int copy = 0; copy < thousands; copy++) {
            for (String row : rows.subList(1, rows.size())) {
                // The id is the first cell and the issuer the third.
                copies.add(copy == 0 ? row : row.replaceFirst("^([^,]*)(,[^,]*,[^,]*)", "$1-" + copy + "$2-" + copy));
            }
        }
        return portfolio(write("bonds.csv", copies));
    }

    /** Rated bonds of the market of {@link #monthlyCredit}. */
    static Path creditBonds() {
        return file("data/portfolios/aud-credit.csv", () -> bondLines(120, List.of(Rating.A, Rating.BBB)));
    }

    static Portfolio portfolio(Path file) {
        return PortfolioFiles.read(file, InputSettings.DEFAULTS).portfolio();
    }

    static List<MarketSnapshot> read(Path market) {
        return MarketFiles.read(List.of(market), InputSettings.DEFAULTS).snapshots();
    }

    static ModelParameters calibrated(List<MarketSnapshot> snapshots, Settings settings) {
        MarketHistory history = MarketHistory.of(snapshots, settings.section(CurveSettings.class));
        return new Calibrator(settings)
                .calibrate(history, history.latestDate(), NamedValues.EMPTY)
                .parameters();
    }

    static List<String> lines(Path file) {
        try {
            return Files.readAllLines(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Path scratch(String name) {
        try {
            return Files.createDirectories(GENERATED).resolve(name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path file(String name, Supplier<List<String>> generated) {
        return areReal() ? SHARED.resolve(name) : write(name.substring(name.lastIndexOf('/') + 1), generated.get());
    }

    private static Path write(String name, List<String> lines) {
        try {
            return Files.write(scratch(name), lines);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<LocalDate> monthEnds(int count) {
        return IntStream.range(0, count)
                .mapToObj(i ->
                        YearMonth.from(LAST_DATE).minusMonths(count - 1 - i).atEndOfMonth())
                .toList();
    }

    /** The demo's quotes, played forwards and backwards over these dates. */
    private static List<String> marketLines(List<LocalDate> dates, boolean withCredit) {
        List<MarketSnapshot> demo = DemoMarket.snapshots();
        List<String> lines = new ArrayList<>(List.of("date,currency,curve,tenor,quote,rate_pct"));
        int last = demo.size() - 1;
        for (int i = 0; i < dates.size(); i++) {
            for (Quote quote : demo.get(last - Math.abs(i % (2 * last) - last)).quotes()) {
                if (withCredit || quote.curve() == CurveName.RISK_FREE) {
                    lines.add(row(dates.get(i), "EUR", quote.curve(), quote.tenor(), quote.quote(), quote.ratePct()));
                }
            }
        }
        return lines;
    }

    private static List<String> swaptionLines() {
        List<String> lines = new ArrayList<>(List.of("date,currency,kind,series,expiry,tenor,moneyness_pct,quote,vol"));
        for (int expiry : new int[] {1, 2, 3, 4, 5, 7, 10, 15, 20, 25, 30}) {
            for (int tenor : new int[] {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 15, 20, 25, 30}) {
                double term = expiry + tenor / 2.0;
                lines.add(row(
                        LAST_DATE,
                        "EUR",
                        "swaption",
                        "",
                        expiry + "y",
                        tenor + "y",
                        "",
                        "normal-bp",
                        40 + 10 * term * Math.exp(-term / 8)));
            }
        }
        return lines;
    }

    private static List<String> bondLines(int count, List<Rating> ratings) {
        List<String> lines = new ArrayList<>(List.of(PORTFOLIO_HEADER));
        for (int i = 0; i < count; i++) {
            Rating rating = ratings.get(i % ratings.size());
            lines.add(row(
                    "B" + i, "bond", "Issuer " + i % 400, rating, "EUR", 1_000_000, 1 + i % 5, 1, 1 + i % 29 + "y"));
        }
        return lines;
    }

    private static String row(Object... cells) {
        return Arrays.stream(cells).map(Object::toString).collect(Collectors.joining(","));
    }
}
