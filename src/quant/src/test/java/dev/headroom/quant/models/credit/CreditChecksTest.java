package dev.headroom.quant.models.credit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headroom.quant.TestMarkets;
import dev.headroom.quant.check.Check;
import dev.headroom.quant.check.CheckSubject;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.models.credit.clock.ClockChecks;
import dev.headroom.quant.models.credit.interrating.InterRatingChecks;
import dev.headroom.quant.settings.Settings;
import dev.headroom.quant.synthetic.DemoMarket;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CreditChecksTest {
    @ParameterizedTest
    @ValueSource(strings = {"generated", "aud.csv", "nok-2015-12-31.csv"})
    void everyCheckPassesWithOrWithoutCreditQuotes(String market) {
        List<MarketSnapshot> snapshots =
                market.equals("generated") ? DemoMarket.snapshots() : TestMarkets.read("data/markets/" + market);
        MarketHistory history = MarketHistory.of(snapshots, CurveSettings.DEFAULTS);
        CheckSubject subject = new CheckSubject(history, history.latestDate(), Settings.DEFAULTS);
        assertThat(ClockChecks.run(subject)).hasSizeGreaterThan(10).allMatch(Check::passed);
        assertThat(InterRatingChecks.run(subject)).hasSize(2).allMatch(Check::passed);
    }
}
