package dev.headroom.app.models;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.factor.Measure;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.models.rates.RateModels;
import dev.headroom.quant.models.rates.RatesSettings;
import dev.headroom.quant.models.rates.implied.SwaptionFit;
import dev.headroom.quant.models.rates.implied.SwaptionMarket;
import dev.headroom.quant.settings.Settings;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A rate model fitted to one date's swaptions, as {@code calibrate --measure risk-neutral} prints it. */
final class RiskNeutralReport {
    private final String currency;
    private final LocalDate asOf;
    private final SwaptionFit fit;

    RiskNeutralReport(MarketHistory history, LocalDate asOf, Settings settings) {
        currency = history.currency();
        this.asOf = asOf;
        BadInputException.require(
                history.curve(asOf).isPresent(),
                "the %s market has no risk-free quotes up to %s; add a market file with its curve",
                currency,
                asOf);
        fit = SwaptionMarket.of(history, asOf, settings)
                .orElseThrow(() -> new BadInputException("the " + currency
                        + " market has no swaption volatilities up to " + asOf + "; add a volatility file to --market"))
                .fit(RateModels.named(settings.section(RatesSettings.class).model()));
    }

    List<String> warnings() {
        return fit.model().warnings();
    }

    /** The parameters are under {@code rates}, as those of a real-world fit are. */
    Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("currency", currency);
        fields.put("asOf", asOf);
        fields.put("measure", Measure.RISK_NEUTRAL);
        fields.put("rates", fit.model());
        fields.put("rmseBp", fit.rmseBp());
        fields.put("swaptions", fit.swaptions());
        fields.put("warnings", warnings());
        return fields;
    }

    String text() {
        List<String> lines = new ArrayList<>(List.of(
                currency + " swaptions on " + asOf,
                "",
                FitText.of("Rates", fit.model()),
                "",
                "Normal volatilities, in basis points",
                "  expiry   tenor   market    model    error"));
        fit.swaptions()
                .forEach(row -> lines.add(String.format(
                        Locale.ROOT,
                        "%8s%8s%9.1f%9.1f%+9.1f",
                        row.expiry(),
                        row.tenor(),
                        row.marketBp(),
                        row.modelBp(),
                        row.modelBp() - row.marketBp())));
        return String.join("\n", lines);
    }
}
