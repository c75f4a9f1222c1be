package dev.headroom.quant.capital.monitoring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.capital.monitoring.VarScorecard.Breach;
import dev.headroom.quant.capital.monitoring.VarScorecard.Score;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.market.MonthEnds;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.models.rates.RatesSettings;
import dev.headroom.quant.models.rates.lmm.LiborMarketModel;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.revaluation.frozen.FrozenBook;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VarScorecardTest {
    private static final LocalDate THEN = LocalDate.of(2024, 1, 15);
    private static final LocalDate DUE = LocalDate.of(2024, 2, 15);
    private static final ModelFit FIT = new LiborMarketModel()
            .calibrate(
                    IntStream.range(0, 36)
                            .mapToObj(i -> new DatedCurve(THEN.minusMonths(36 - i), ZeroCurve.flat(0), 5))
                            .toList(),
                    RatesSettings.DEFAULTS);

    /** A one-year zero bond of 100, bought at a rate of zero, with VaRs of 1 and 3. */
    private static final List<OpenVar> OPEN = List.of(new OpenVar(
            THEN,
            1,
            DUE,
            List.of(new Figure.ValueAtRisk(1, 0.95, 1), new Figure.ValueAtRisk(1, 0.995, 3)),
            new FrozenBook(100, List.of(new FrozenBook.Leg(Rating.GOV, new double[] {0, 0, 100})), List.of())));

    private static PricingMarket market(LocalDate date, double rate) {
        return PricingMarket.of(new ModelParameters(
                "EUR",
                date,
                new DatedCurve(date, ZeroCurve.flat(rate), 5),
                List.of(),
                FIT,
                null,
                0,
                Map.of(),
                "test",
                List.of()));
    }

    @Test
    void aVarIsScoredOnceWhenItsHorizonHasPassed() {
        VarScorecard early = VarScorecard.EMPTY.next(market(DUE.minusDays(1), 0.09), OPEN);
        VarScorecard due = early.next(market(DUE, 0.02), OPEN);
        VarScorecard after = due.next(market(DUE.plusDays(1), 0.09), OPEN);

        assertThat(early.scores()).isEmpty();
        assertThat(due.exceptions()).containsExactly(new Breach(THEN, 1, 0.95, 1, 100 - 100 * Math.exp(-0.02)));
        assertThat(due.scores()).containsExactly(new Score(1, 0.95, 1, 1), new Score(1, 0.995, 1, 0));
        assertThat(after.exceptions()).isEmpty();
        assertThat(after.scores()).isEqualTo(due.scores());
    }

    @Test
    void aRevisedDateIsScoredAsIfItHadAlwaysBeenSo() {
        VarScorecard revised = VarScorecard.EMPTY.next(market(DUE, 0.09), OPEN).next(market(DUE, 0.001), OPEN);

        assertThat(revised).isEqualTo(VarScorecard.EMPTY.next(market(DUE, 0.001), OPEN));
        assertThat(revised.next(market(THEN, 0.09), OPEN)).isEqualTo(revised);
    }

    @Test
    void aMarketLongAfterTheHorizonDoesNotStandForIt() {
        assertThat(VarScorecard.EMPTY.next(market(DUE.plusDays(10), 0.09), OPEN).exceptions())
                .hasSize(2);
        assertThat(VarScorecard.EMPTY.next(market(DUE.plusDays(11), 0.09), OPEN).scores())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "2024-02-29,1,2024-03-29",
        "2024-03-29,1,2024-04-30",
        "2024-01-17,1,2024-02-16",
        "2023-12-31,12,2024-12-31"
    })
    void aHorizonEndsOnAWeekdayAndFromAMonthEndOnAMonthEnd(LocalDate from, int months, LocalDate end) {
        assertThat(MonthEnds.later(from, months)).isEqualTo(end);
    }
}
