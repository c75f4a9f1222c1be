package dev.headroom.quant.models.volatility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.headroom.quant.factor.FactorFit;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.Tenor;
import dev.headroom.quant.market.VolatilityQuote;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.market.volatility.VolatilitySurface;
import dev.headroom.quant.settings.Settings;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class VolatilityFactorTest {
    private static final LocalDate START = LocalDate.of(2010, 1, 15);

    @Test
    void aSurfaceIsLinearAcrossThenAlongExpiriesAndFlatBeyond() {
        VolatilitySurface surface =
                VolatilityFactor.surface(fit(day(START, quote(1, 2, 40), quote(1, 10, 80), quote(5, 5, 100))));

        assertThat(surface.at(1, 4)).isCloseTo(0.0050, within(1e-15));
        assertThat(surface.at(2, 4)).isCloseTo(0.00625, within(1e-15));
        assertThat(surface.at(0.1, 30)).isEqualTo(0.0080);
        assertThat(surface.at(30, 1)).isEqualTo(0.0100);
    }

    @Test
    void oneTickMovesTheOptionsThatItDoesNotQuoteUntilTheyAreOld() {
        MarketSnapshot whole = day(START, quote(1, 2, 40), quote(5, 5, 100));

        assertThat(VolatilityFactor.surface(fit(whole, day(START.plusDays(1), quote(1, 2, 44))))
                        .at(5, 5))
                .isCloseTo(0.0110, within(1e-12));
        assertThat(VolatilityFactor.surface(fit(whole, day(START.plusYears(1), quote(1, 2, 44))))
                        .quotes())
                .hasSize(1);
    }

    @Test
    void aWildTickDoesNotCarryAnotherOptionBeyondWhatCanBeQuoted() {
        FactorFit fit = fit(day(START, quote(1, 2, 40), quote(5, 5, 100)), day(START.plusDays(1), quote(1, 2, 1900)));

        assertThat(VolatilityFactor.surface(fit).at(5, 5)).isCloseTo(0.2, within(1e-9));
    }

    @Test
    void historyOutweighsThePriorAsItGrows() {
        FactorFit oneDay = fit(day(START, quote(1, 2, 40)));
        // Every one-year change in the logarithm is 0.4, up or down, and there are 120 of them.
        FactorFit years = fit(IntStream.range(0, 132)
                .mapToObj(month ->
                        day(START.plusMonths(month), quote(1, 2, month / 12 % 2 == 0 ? 40 : 40 * Math.exp(0.4))))
                .toArray(MarketSnapshot[]::new));

        assertThat(oneDay.fit().parameters().number("volatility")).isCloseTo(0.18, within(1e-12));
        assertThat(oneDay.fit().warnings()).singleElement().asString().contains("prior volatility.swaption, 18%");
        assertThat(years.fit().parameters().number("volatility"))
                .isCloseTo(Math.sqrt((0.18 * 0.18 + 0.4 * 0.4) / 2), within(1e-12));
        assertThat(years.fit().warnings()).isEmpty();
    }

    private static FactorFit fit(MarketSnapshot... snapshots) {
        MarketHistory history = MarketHistory.of(List.of(snapshots), CurveSettings.DEFAULTS);
        return new VolatilityFactor(VolatilityQuote.Kind.SWAPTION)
                .calibrate(history, history.latestDate(), Settings.DEFAULTS, NamedValues.EMPTY)
                .fits()
                .get(0);
    }

    private static MarketSnapshot day(LocalDate date, VolatilityQuote... quotes) {
        return new MarketSnapshot("EUR", date, List.of(), List.of(), List.of(quotes));
    }

    private static VolatilityQuote quote(int expiry, int tenor, double basisPoints) {
        return new VolatilityQuote(
                VolatilityQuote.Kind.SWAPTION,
                "",
                Tenor.ofYears(expiry),
                Tenor.ofYears(tenor),
                null,
                VolatilityQuote.Unit.NORMAL_BP,
                basisPoints);
    }
}
