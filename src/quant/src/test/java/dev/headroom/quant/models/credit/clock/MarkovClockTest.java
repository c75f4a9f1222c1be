package dev.headroom.quant.models.credit.clock;

import static dev.headroom.quant.models.credit.clock.ClockMarket.FIXED;
import static dev.headroom.quant.models.credit.clock.ClockMarket.bumped;
import static dev.headroom.quant.models.credit.clock.ClockMarket.calibrate;
import static dev.headroom.quant.models.credit.clock.ClockMarket.fit;
import static dev.headroom.quant.models.credit.clock.ClockMarket.monthly;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.curve.DatedSpreads;
import dev.headroom.quant.models.credit.CreditModel.Calibration;
import dev.headroom.quant.models.credit.CreditSettings;
import dev.headroom.testing.SharedData;
import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkovClockTest {
    private static final CreditSettings DEFAULTS = CreditSettings.DEFAULTS;
    private static final List<DatedSpreads> DAILY = ClockMarket.generate(ClockMarket.TRUTH, 40, Period.ofDays(1), 2);

    @ParameterizedTest
    @CsvSource({"particle, 0.01, 3", "grid, 0.00001, 0.01"})
    void theFilterFollowsTheReferenceDateByDate(String filter, double intensityError, double likelihoodError) {
        List<DatedSpreads> history = ClockMarket.shared("reference/filter-market.csv");
        List<List<String>> expected = SharedData.rows("reference/filter-expected.csv");
        CreditSettings settings = ClockMarket.with(FIXED, "filter", filter);
        NamedValues checkpoint = NamedValues.EMPTY;
        double squares = 0;
        for (int i = 0; i < history.size(); i++) {
            Calibration calibration = calibrate(history.subList(0, i + 1), settings, checkpoint);
            checkpoint = calibration.checkpoint();
            ModelFit fit = calibration.fit();
            squares += Math.pow(
                    fit.state().number("intensity")
                            - Double.parseDouble(expected.get(i).get(2)),
                    2);
            assertThat(fit.fit().number("logLikelihood"))
                    .isCloseTo(Double.parseDouble(expected.get(i).get(1)), within(likelihoodError));
        }
        assertThat(Math.sqrt(squares / history.size())).isLessThan(intensityError);
    }

    @Test
    void aCheckpointNeverChangesADigit() {
        List<DatedSpreads> history = monthly(20);
        List<List<DatedSpreads>> versions = new ArrayList<>();
        for (int dates : new int[] {1, 2, 13, 14, 14, 15, 17, 20, 16}) {
            versions.add(history.subList(0, dates));
        }
        // A revision of the latest date, then corrections after and before the refit date.
        for (int date : new int[] {19, 18, 3}) {
            versions.add(history);
            versions.add(bumped(history, date, 5, 0.0005));
        }
        NamedValues checkpoint = NamedValues.EMPTY;
        for (List<DatedSpreads> version : versions) {
            Calibration resumed = calibrate(version, DEFAULTS, checkpoint);
            assertThat(resumed).isEqualTo(calibrate(version, DEFAULTS, NamedValues.EMPTY));
            checkpoint = resumed.checkpoint();
        }
    }

    @Test
    void aCheckpointIsUsedOnlyWithItsOwnSettingsAndSeed() {
        NamedValues marked =
                calibrate(DAILY, FIXED, NamedValues.EMPTY).checkpoint().with("outliers", 7);
        assertThat(calibrate(DAILY, FIXED, marked).fit().fit().number("outliers"))
                .isEqualTo(7);

        CreditSettings other = ClockMarket.with(FIXED, "recovery", 0.5);
        assertThat(calibrate(DAILY, other, marked).fit()).isEqualTo(fit(DAILY, other));
        LocalDate asOf = DAILY.get(39).date();
        assertThat(new MarkovClock().calibrate(DAILY, asOf, FIXED, 2, marked))
                .isEqualTo(new MarkovClock().calibrate(DAILY, asOf, FIXED, 2, NamedValues.EMPTY));
    }

    @Test
    void parametersChangeOnlyOnTheCalendar() {
        List<DatedSpreads> history = monthly(18);
        ModelFit march = fit(history.subList(0, 15), DEFAULTS);
        ModelFit may = fit(history.subList(0, 17), DEFAULTS);
        assertThat(may.parameters()).isEqualTo(march.parameters());
        assertThat(may.fit().label("fittedTo")).isEqualTo("1991-03-31");
        assertThat(may.state()).isNotEqualTo(march.state());
        assertThat(fit(history, DEFAULTS).parameters()).isNotEqualTo(march.parameters());
    }

    @Test
    void aQuoteFiftyDeviationsOffIsFlaggedAndLeftOut() {
        List<DatedSpreads> spoilt = bumped(DAILY, 39, 10, 0.05);
        Calibration calibration = calibrate(spoilt, FIXED, NamedValues.EMPTY);
        assertThat(calibration.rejected())
                .containsExactly(spoilt.get(39).spreads().get(10));
        assertThat(calibration.fit().warnings()).singleElement().asString().contains("BBB", "outlier", "1990-03-11");
        assertThat(calibration.fit().state().number("intensity"))
                .isCloseTo(fit(DAILY, FIXED).state().number("intensity"), within(0.1));
    }

    @Test
    void aJumpOfEveryQuoteIsFollowedAtOnce() {
        List<DatedSpreads> jumped = bumped(DAILY, 39, -1, 0.03);
        Calibration calibration = calibrate(jumped, FIXED, NamedValues.EMPTY);
        assertThat(calibration.rejected()).isEmpty();
        assertThat(calibration.fit().warnings()).singleElement().asString().contains("jumped");
        assertThat(fiveYearBbb(calibration.fit()) - fiveYearBbb(fit(DAILY, FIXED)))
                .isGreaterThan(0.03);
    }

    @Test
    void withoutQuotesOnlyFixedParametersGiveAModel() {
        assertThat(new MarkovClock().calibrate(List.of(), LocalDate.EPOCH, DEFAULTS, 1, NamedValues.EMPTY))
                .isEmpty();
        ModelFit fit = fit(List.of(), FIXED);
        assertThat(fit.state().number("intensity")).isEqualTo(3);
        assertThat(fit.warnings()).singleElement().asString().contains("no credit quotes");
    }

    @Test
    void aMissingRatingOrTenorLeavesTheRestInUse() {
        List<DatedSpreads> ragged = new ArrayList<>();
        for (int i = 0; i < DAILY.size(); i++) {
            ragged.add(new DatedSpreads(
                    DAILY.get(i).date(), DAILY.get(i).spreads().subList(i % 3 == 0 ? 5 : 11, 12)));
        }
        ModelFit fit = fit(ragged, FIXED);
        assertThat(fit.state().number("intensity"))
                .isCloseTo(fit(DAILY, FIXED).state().number("intensity"), within(0.15));
        assertThat(fit.fit().numbers()).containsKeys("rSquaredA", "rSquaredBBB").doesNotContainKey("rSquaredAA");
    }

    @Test
    void oneRatingCalibratesAloneAndTheOthersAreScored() {
        CreditSettings settings = ClockMarket.with(DEFAULTS, "ratings", "BBB");
        ModelFit fit = fit(monthly(36), settings);
        ModelFit spoilt = fit(bumped(monthly(36), 35, 2, 0.01), settings);
        assertThat(spoilt.parameters()).isEqualTo(fit.parameters());
        assertThat(spoilt.state()).isEqualTo(fit.state());
        assertThat(spoilt.fit().number("rSquaredAA")).isLessThan(fit.fit().number("rSquaredAA"));
        assertThat(fit.fit().number("rSquared")).isEqualTo(fit.fit().number("rSquaredBBB"));
        assertThatThrownBy(() -> fit(monthly(36), ClockMarket.with(DEFAULTS, "ratings", "B")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("credit.ratings");
    }

    @Test
    void theGridFollowsAnIntensityFarAboveMartinosRange() {
        List<DatedSpreads> crisis = bumped(DAILY, 39, -1, 0.05);
        assertThat(fit(crisis, ClockMarket.with(FIXED, "filter", "grid"))
                        .state()
                        .number("intensity"))
                .isGreaterThan(10)
                .isCloseTo(fit(crisis, FIXED).state().number("intensity"), within(0.01));
    }

    private static double fiveYearBbb(ModelFit fit) {
        return new MarkovClock().dynamics(fit).spread(Rating.BBB, 5);
    }
}
