package dev.headroom.quant.capital.solvency;

import dev.headroom.quant.Fingerprint;
import dev.headroom.quant.Program;
import dev.headroom.quant.capital.Reconciliation;
import dev.headroom.quant.capital.discounting.CurveRecipe;
import dev.headroom.quant.capital.discounting.RegulatoryCurve;
import dev.headroom.quant.capital.discounting.SolvencySettings;
import dev.headroom.quant.capital.discounting.VaChange;
import dev.headroom.quant.capital.standard.HoldingKind;
import dev.headroom.quant.capital.standard.MarketRisk;
import dev.headroom.quant.capital.standard.Rules;
import dev.headroom.quant.capital.undertaking.Undertaking;
import dev.headroom.quant.factor.FactorFit;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.Scope;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.pricing.PricedPosition;
import dev.headroom.quant.pricing.Pricers;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.pricing.Warnings;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Works out an undertaking's position. The result is a function of the undertaking, its book and the market alone. */
public final class Solvency {
    /** The day from which the amended rules apply. */
    private static final LocalDate AMENDED_FROM = LocalDate.of(2027, 1, 30);

    private final Undertaking undertaking;
    private final Portfolio book;
    private final SolvencyMarket quoted;
    private final VaChange vaChange;
    private final PricingMarket market;
    private final Warnings warnings = new Warnings();

    private Solvency(Undertaking undertaking, Portfolio book, SolvencyMarket quoted, VaChange vaChange) {
        this.undertaking = undertaking;
        this.book = book;
        this.quoted = quoted;
        this.vaChange = vaChange;
        market = PricingMarket.of(quoted.parameters());
    }

    /**
     * The position on the market's date.
     *
     * @param book see {@link Undertaking#book}
     * @throws BadInputException if a position cannot be valued
     */
    public static SolvencyPosition position(Undertaking undertaking, Portfolio book, SolvencyMarket market) {
        return position(undertaking, book, market, VaChange.NONE);
    }

    static SolvencyPosition position(Undertaking undertaking, Portfolio book, SolvencyMarket market, VaChange change) {
        return new Solvency(undertaking, book, market, change).position();
    }

    private SolvencyPosition position() {
        book.warnings().forEach(warnings::add);
        boolean modelled = isModelled();
        List<PricedPosition> assets = PricedPosition.all(part(false), market, warnings);
        Reconciliation.required(book, assets, market, warnings);
        MarketRisk.warn(assets, warnings);
        // Both sets of rules meet the same positions, which are named once.
        Warnings repeated = new Warnings();
        Liabilities owedNow = liabilities(Rules.CURRENT, modelled, warnings);
        Liabilities owedLater = liabilities(Rules.FROM_2027, modelled, repeated);
        Modules now = new Modules(undertaking, assets, owedNow, Rules.CURRENT, market.settings(), warnings);
        Modules later = new Modules(undertaking, assets, owedLater, Rules.FROM_2027, market.settings(), repeated);
        SolvencyPosition.UnderBothRules standard =
                new SolvencyPosition.UnderBothRules(now.standard(), later.standard());
        SolvencyPosition.UnderBothRules internal = null;
        if (modelled) {
            double[] totals = InternalModel.requirements(market, assets, List.of(owedNow, owedLater));
            internal = new SolvencyPosition.UnderBothRules(
                    now.with(SolvencyFigures.MarketModule.modelled(totals[0])),
                    later.with(SolvencyFigures.MarketModule.modelled(totals[1])));
        }
        PositionWarnings.add(undertaking, standard, internal, warnings);
        ModelParameters run = market.run();
        return new SolvencyPosition(
                run.asOf(),
                undertaking.name(),
                undertaking.currency(),
                undertaking.notGiven(),
                warnings.list(),
                headline(modelled),
                standard,
                internal,
                new SolvencyPosition.CurvesByRules(owedNow.published(), owedLater.published()),
                new SolvencyPosition.Provenance(
                        Fingerprint.of(quoted),
                        Fingerprint.of(undertaking),
                        book.version(),
                        Fingerprint.of(run.settings()),
                        market.settings().seed(),
                        Program.VERSION),
                null);
    }

    private String headline(boolean modelled) {
        boolean internal = modelled
                && market.settings().section(SolvencySettings.class).headline()
                        == SolvencySettings.Headline.INTERNAL_MODEL;
        return (internal ? "internalModel" : "standardFormula")
                + (market.asOf().isBefore(AMENDED_FROM) ? ".current" : ".from2027");
    }

    /** Whether every factor has a model; adds the factors' warnings, and why there is no internal model. */
    private boolean isModelled() {
        Scope scope = SolvencyMarket.scope(Pricers.scope(book), market.settings());
        List<FactorFit> fits = market.run().fits().stream()
                .filter(fit -> scope.contains(fit.factor()))
                .toList();
        Optional<FactorFit> missing =
                fits.stream().filter(fit -> !fit.fit().isAvailable()).findFirst();
        missing.ifPresent(fit -> warnings.add(
                "There is no internal model: " + fit.fit().warnings().get(0)));
        for (FactorFit fit : fits) {
            boolean bears = missing.isEmpty() || fit.factor().kind().equals(FactorId.SYMMETRIC_ADJUSTMENT);
            String prefix = fit.factor().equals(FactorId.rates(book.currency())) ? "" : fit.factor() + ": ";
            Stream.concat(fit.warnings().stream(), bears ? fit.fit().warnings().stream() : Stream.empty())
                    .forEach(warning ->
                            warnings.add(warning.startsWith(fit.factor().toString()) ? warning : prefix + warning));
        }
        return missing.isEmpty();
    }

    private Portfolio part(boolean insurance) {
        return book.withPositions(book.positions().stream()
                .filter(position -> (HoldingKind.of(position) == HoldingKind.INSURANCE) == insurance)
                .toList());
    }

    private Liabilities liabilities(Rules rules, boolean modelled, Warnings found) {
        Map<String, RegulatoryCurve> curves = new TreeMap<>();
        Portfolio owed = part(true);
        SortedSet<String> currencies = new TreeSet<>(Set.of(book.currency()));
        owed.positions().forEach(position -> currencies.add(position.currency()));
        for (String currency : currencies) {
            ZeroCurve own = market.in(currency).riskFree();
            curves.put(
                    currency,
                    new CurveRecipe(currency, market.asOf(), market.settings(), found)
                            .curve(rules, quoted.quotes().getOrDefault(currency, List.of()), own, vaChange));
        }
        return new Liabilities(undertaking, owed, market, curves, modelled, found);
    }
}
