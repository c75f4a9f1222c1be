package dev.headroom.quant.capital.discounting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.headroom.quant.capital.standard.Rules;
import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.Quote;
import dev.headroom.quant.market.QuoteKind;
import dev.headroom.quant.market.Tenor;
import dev.headroom.quant.market.curve.Bootstrap;
import dev.headroom.quant.market.curve.EiopaSheet;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.models.rates.RateDynamics;
import dev.headroom.quant.pricing.Warnings;
import dev.headroom.quant.settings.Settings;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RegulatoryCurveTest {
    private static final LocalDate TODAY = LocalDate.of(2024, 6, 28);
    private static final List<Quote> SWAPS = IntStream.of(1, 2, 3, 5, 7, 10, 12, 15, 20, 25, 30, 40, 50)
            .mapToObj(years -> quote(years, QuoteKind.PAR_ANNUAL, 2.4 + 0.6 * Math.sin(years / 11.0)))
            .toList();

    /** Only the liquid rates and the adjustment are taken from EIOPA; every other parameter is looked up. */
    @ParameterizedTest
    @CsvSource({
        "EUR, EUR, Euro",
        "NOK, NO, Norway",
        "SEK, SE, Sweden",
        "DKK, DK, Denmark",
        "PLN, PL, Poland",
        "CZK, CZ, Czech Republic",
        "HUF, HU, Hungary",
        "RON, RO, Romania",
        "GBP, UK, United Kingdom",
        "CHF, CH, Switzerland",
        "USD, US, United States",
        "JPY, JP, Japan",
        "AUD, AU, Australia",
        "CAD, CA, Canada"
    })
    void theCurvesAreEiopasWithAndWithoutTheAdjustment(String currency, String code, String country)
            throws IOException {
        for (LocalDate date : List.of(LocalDate.of(2015, 12, 31), LocalDate.of(2022, 12, 31))) {
            String file = "EIOPA_RFR_" + date.toString().replace("-", "");
            EiopaSheet basic = EiopaSheet.read(file + "_Term_Structures.xlsx", "RFR_spot_no_VA");
            EiopaSheet adjusted = EiopaSheet.read(file + "_Term_Structures.xlsx", "RFR_spot_with_VA");
            int column = basic.column(2, country);
            String va = adjusted.rows().get(10).getCellText(column);
            Settings settings = Settings.DEFAULTS.with(
                    "solvency.curves." + currency + ".va", va.matches("-?\\d+") ? Integer.parseInt(va) / 1e4 : 0);

            PublishedCurve ours = curve(
                            currency,
                            date,
                            settings,
                            Rules.CURRENT,
                            liquidQuotes(EiopaSheet.read(file + "_Qb_SW.xlsx", "SW_Qb_no_VA"), code, basic, column))
                    .published();

            assertThat(ours.ufr()).isCloseTo(basic.number(7, column) / 100, within(1e-9));
            assertThat(ours.lastLiquidPoint()).isEqualTo(basic.number(5, column));
            for (int years = 1; years <= 150; years++) {
                assertThat(ours.basic().get(years - 1))
                        .as("%s, %d years", date, years)
                        .isCloseTo(basic.number(10 + years, column), within(1e-5));
                assertThat(ours.withVa().get(years - 1))
                        .as("%s, %d years, with the VA", date, years)
                        .isCloseTo(adjusted.number(10 + years, column), within(1e-5));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Rules.class)
    void theBasicCurvePricesTheLiquidSwapsLessTheAdjustmentAndEndsAtTheUltimateRate(Rules rules) {
        ZeroCurve basic = curve("EUR", TODAY, Settings.DEFAULTS.with("solvency.curves.EUR.cra", 0.001), rules, SWAPS)
                .basic();

        for (Quote swap : SWAPS.subList(0, 9)) {
            int years = (int) swap.tenor().years();
            double annuity =
                    IntStream.rangeClosed(1, years).mapToDouble(basic::discount).sum();
            assertThat((swap.rate() - 0.001) * annuity + basic.discount(years)).isCloseTo(1, within(1e-9));
        }
        assertThat(basic.forwardRate(149, 150)).isCloseTo(0.033, within(1e-6));
    }

    @Test
    void from2027TheForwardConvergesFromTheLastLiquidOne() {
        List<Quote> flat = List.of(quote(1, QuoteKind.ZERO_CONTINUOUS, 2), quote(10, QuoteKind.ZERO_CONTINUOUS, 2));
        Settings phased = Settings.DEFAULTS.with("solvency.phaseIn", true).with("solvency.curves.SEK.ufr", 0.03);
        double ultimate = Math.log(1.03);

        RegulatoryCurve curve = curve("SEK", LocalDate.of(2029, 3, 31), phased, Rules.FROM_2027, flat);

        assertThat(curve.published().alpha()).isCloseTo(0.58, within(1e-12));
        assertThat(30 * curve.basic().zeroRate(30))
                .isCloseTo(0.2 + 20 * ultimate + (0.02 - ultimate) * (1 - Math.exp(-11.6)) / 0.58, within(1e-12));
    }

    /** Against the whole curve made again from the scenario's quotes. The fast form keeps today's α between the quotes. */
    @ParameterizedTest
    @CsvSource({"CURRENT, 0.02, 0", "CURRENT, -0.015, 0.003", "FROM_2027, 0.02, 0", "FROM_2027, -0.015, 0.003"})
    void aScenarioIsExtrapolatedAsTodaysCurveIs(Rules rules, double level, double vaMove) {
        double[] tenors =
                SWAPS.stream().mapToDouble(swap -> swap.tenor().years()).toArray();
        ZeroCurve today = Bootstrap.curve(SWAPS);
        DoubleUnaryOperator move = years -> level * (1 - years / 90);
        Function<Double, List<Quote>> quotes = share -> Arrays.stream(tenors)
                .mapToObj(years -> quote(
                        (int) years,
                        QuoteKind.ZERO_CONTINUOUS,
                        100 * (today.zeroRate(years) + share * move.applyAsDouble(years))))
                .toList();
        RegulatoryCurve before =
                curve("EUR", TODAY, Settings.DEFAULTS.with("solvency.curves.EUR.va", 0.002), rules, quotes.apply(0.0));
        ZeroCurve after = curve(
                        "EUR",
                        TODAY,
                        Settings.DEFAULTS.with("solvency.curves.EUR.va", 0.002 + vaMove),
                        rules,
                        quotes.apply(1.0))
                .withVa();
        RegulatoryMoves moves = new RegulatoryMoves(new Still(tenors), before);

        float[][] seen = moves.of(
                Arrays.stream(tenors)
                        .mapToObj(years -> new float[] {(float) move.applyAsDouble(years)})
                        .toArray(float[][]::new),
                new float[] {(float) vaMove});

        for (int i = 0; i < seen.length; i++) {
            double years = moves.tenors()[i];
            assertThat((double) seen[i][0])
                    .as("%s years", years)
                    .isCloseTo(after.zeroRate(years) - before.withVa().zeroRate(years), within(1.5e-4));
        }
    }

    @Test
    void theLastRowOfParametersUpToTheDateOverridesTheSettings() {
        Settings settings = Settings.DEFAULTS
                .with("solvency.curves.eur.cra", 0.001)
                .with("solvency.curves.EUR.va", 0.005)
                .with(
                        "solvency.parameters",
                        "2024-05-31 EUR va=0.0014,2024-06-30 EUR va=0.0016,2024-06-01 USD va=0.004");

        assertThat(curve("EUR", TODAY, settings, Rules.FROM_2027, SWAPS).published())
                .extracting(PublishedCurve::cra, PublishedCurve::va)
                .containsExactly(0.001, 0.0014);
        assertThat(curve("EUR", TODAY.minusYears(1), settings, Rules.CURRENT, SWAPS)
                        .published()
                        .va())
                .isEqualTo(0.005);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "EUR.va | 19 | 0.0023 for 23 bp",
                "EUR.vaa | 0 | did you mean 'solvency.curves.EUR.va'",
                "va | 0 | names no currency",
                "EUR.vaWeights.XX | 0.1 | names no rating"
            })
    void aBadSettingIsRefused(String key, String value, String cause) {
        assertThatThrownBy(() -> Settings.DEFAULTS.with("solvency.curves." + key, value))
                .hasMessageContaining(cause);
    }

    @Test
    void anotherCurrencyNeedsItsOwnParameters() {
        assertThatThrownBy(() -> curve("ZAR", TODAY, Settings.DEFAULTS, Rules.CURRENT, SWAPS))
                .hasMessageContaining("solvency.curves.ZAR.ufr");
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record Still(double[] tenors) implements RateDynamics {
        @Override
        public void simulate(Drivers drivers, float[][] oneMonth, float[][] oneYear) {}
    }

    /** The unrounded quotes of each year, from the vectors of EIOPA's own fit. */
    private static List<Quote> liquidQuotes(EiopaSheet vectors, String code, EiopaSheet published, int column) {
        int qb = vectors.column(10, code);
        double[] dates = vectors.numbersFrom(11, qb - 1);
        double[] weights = vectors.numbersFrom(11, qb);
        double alpha = published.number(8, column);
        DoubleUnaryOperator discount = t -> Math.pow(1 + published.number(7, column) / 100, -t)
                * (1
                        + IntStream.range(0, dates.length)
                                .mapToDouble(i -> weights[i]
                                        * (alpha * Math.min(t, dates[i])
                                                - Math.exp(-alpha * Math.max(t, dates[i]))
                                                        * Math.sinh(alpha * Math.min(t, dates[i]))))
                                .sum());
        int frequency = published.number(4, column) >= 2 ? 2 : 1;
        return IntStream.rangeClosed(1, (int) published.number(5, column))
                .mapToObj(years -> quote(
                        years,
                        frequency == 2 ? QuoteKind.PAR_SEMIANNUAL : QuoteKind.PAR_ANNUAL,
                        100
                                * frequency
                                * (1 - discount.applyAsDouble(years))
                                / IntStream.rangeClosed(1, years * frequency)
                                        .mapToDouble(i -> discount.applyAsDouble((double) i / frequency))
                                        .sum()))
                .toList();
    }

    private static RegulatoryCurve curve(
            String currency, LocalDate date, Settings settings, Rules rules, List<Quote> quotes) {
        return new CurveRecipe(currency, date, settings, new Warnings())
                .curve(rules, quotes, Bootstrap.curve(quotes), VaChange.NONE);
    }

    private static Quote quote(int years, QuoteKind kind, double percent) {
        return new Quote(CurveName.RISK_FREE, Tenor.ofYears(years), kind, percent);
    }
}
