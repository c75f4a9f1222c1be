package dev.headroom.quant.models.credit.interrating;

import dev.headroom.quant.check.Check;
import dev.headroom.quant.check.CheckSubject;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.curve.DatedSpreads;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.models.credit.CreditDynamics;
import dev.headroom.quant.models.credit.CreditSettings;
import dev.headroom.quant.models.credit.RatingOrder;
import dev.headroom.quant.synthetic.DemoMarket;
import java.time.LocalDate;
import java.util.List;

/** Checks of the inter-rating model, on the generated market if the one given has too few months of credit quotes. */
public final class InterRatingChecks {
    private InterRatingChecks() {}

    public static List<Check> run(CheckSubject subject) {
        List<DatedSpreads> history = subject.history().spreads(subject.asOf());
        CreditSettings settings = subject.settings().section(CreditSettings.class);
        String group = "Inter-rating";
        if (history.isEmpty() || new GapHistory(history, settings).logs().size() < GapHistory.FEWEST_MONTHS) {
            MarketHistory demo =
                    MarketHistory.of(DemoMarket.snapshots(), subject.settings().section(CurveSettings.class));
            history = demo.spreads(demo.latestDate());
            settings = CreditSettings.DEFAULTS;
            group += ", on the generated market";
        }
        DatedSpreads latest = history.get(history.size() - 1);
        LocalDate asOf = latest.date();
        long seed = subject.settings().seed();
        ModelFit fit = new InterRating()
                .calibrate(history, asOf, settings, seed, NamedValues.EMPTY)
                .orElseThrow()
                .fit();
        CreditDynamics dynamics = new InterRatingDynamics(fit);
        List<String> modelled = List.of(fit.parameters().label("quotedRatings").split(","));
        double shortfall = latest.spreads().stream()
                .filter(quote -> modelled.contains(quote.rating().name()))
                .mapToDouble(quote -> quote.spread() - dynamics.spread(quote.rating(), quote.tenor()))
                .reduce(0, Math::max);
        return List.of(
                Check.of(
                        group,
                        "largest shortfall from a quoted spread",
                        1e4 * shortfall,
                        0,
                        1e-6,
                        "bp; a floor only raises it"),
                RatingOrder.check(group, dynamics, seed));
    }
}
