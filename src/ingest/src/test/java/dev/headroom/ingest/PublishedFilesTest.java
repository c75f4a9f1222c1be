package dev.headroom.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.headroom.ingest.holdings.Holdings;
import dev.headroom.ingest.holdings.PortfolioFiles;
import dev.headroom.ingest.market.MarketFiles;
import dev.headroom.ingest.market.Markets;
import dev.headroom.quant.portfolio.PositionType;
import dev.headroom.testing.SharedData;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PublishedFilesTest extends FileFixture {
    private static Markets published(InputSettings settings, String... names) {
        Markets markets = MarketFiles.read(
                Stream.of(names)
                        .map(name -> SharedData.file("data/as-published/" + name))
                        .toList(),
                settings);
        assertThat(markets.notes()).noneMatch(note -> note.contains("warning"));
        return markets;
    }

    /** The rates by everything else in their rows. */
    private static Map<String, Double> rates(List<String> lines) {
        return lines.stream()
                .collect(Collectors.toMap(
                        line -> line.substring(0, line.lastIndexOf(',')),
                        line -> Double.valueOf(line.substring(line.lastIndexOf(',') + 1))));
    }

    private static Map<String, Double> reference(String name) {
        return rates(SharedData.rows("data/markets/" + name).stream()
                .map(row -> String.join(",", row))
                .toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "data/markets/eur.csv",
                "data/markets/aud.csv",
                "data/markets/usd.csv",
                "data/markets/nok-2015-12-31.csv",
                "reference/filter-market.csv"
            })
    void realHistoriesLoadWholeAndRaiseNoAlarm(String name) {
        Markets markets = MarketFiles.read(List.of(SharedData.file(name)), settings());
        assertThat(markets.notes()).isEmpty();
        assertThat(lines(markets)).hasSameSizeAs(SharedData.rows(name));
    }

    @Test
    void theEcbSheetAndThePortalFilesGiveTheEuroHistory() throws IOException {
        Map<String, Double> expected = reference("eur.csv");
        Map<String, Double> sheet = rates(lines(published(eurZeros(), "ecb/ecb_spot_yields.csv")));
        assertThat(sheet.keySet().equals(expected.keySet())).isTrue();
        assertThat(largestGap(sheet, expected)).isCloseTo(0, within(5.01e-7));

        try (Stream<Path> files = Files.list(SharedData.file("data/as-published/ecb"))) {
            List<Path> portal = files.filter(file -> file.toString().contains("Data Portal"))
                    .toList();
            Map<String, Double> rates = rates(lines(MarketFiles.read(portal, settings())));
            rates.keySet().retainAll(expected.keySet());
            assertThat(rates.size()).isEqualTo(expected.size() * 4 / 30);
            assertThat(largestGap(rates, expected)).isCloseTo(0, within(1.01e-6));
        }
    }

    private static double largestGap(Map<String, Double> rates, Map<String, Double> expected) {
        return rates.keySet().stream()
                .mapToDouble(key -> Math.abs(rates.get(key) - expected.get(key)))
                .max()
                .orElseThrow();
    }

    @Test
    void theRbaSheetGivesTheAustralianHistoryWithOrWithoutAMapping() {
        InputSettings flags = settings("currency=AUD", "quote=par-semiannual");
        InputSettings mapped = flags;
        for (String tenor : List.of("2y", "3y", "5y", "7y", "10y")) {
            mapped = mapped.with("market.columns.cgs_" + tenor, "risk-free " + tenor)
                    .with("market.columns.a_" + tenor + "_yield", "A " + tenor)
                    .with("market.columns.bbb_" + tenor + "_yield", "BBB " + tenor);
        }
        assertThat(rates(lines(published(mapped, "rba/rba_snapshot.csv")))).isEqualTo(reference("aud.csv"));
        assertThat(rates(lines(published(flags, "rba/rba_snapshot.csv")))).isEqualTo(reference("aud.csv"));
    }

    @Test
    void theThreeAmericanSourcesAgreeWhereTheyOverlap() {
        Markets markets = published(
                settings(),
                "us/FRB_H15.csv",
                "us/DGS10.csv",
                "us/2024-daily-treasury-rates.csv",
                "us/2025-daily-treasury-rates.csv");
        assertThat(rates(lines(markets)))
                .containsEntry("1962-01-02,USD,risk-free,1y,par-semiannual", 3.22)
                .containsEntry("2025-07-11,USD,risk-free,46d,par-semiannual", 4.39);
    }

    @Test
    void theRbaWorkbookGivesItsYieldsAndNotItsForwards() {
        assertThat(rates(lines(published(settings(), "rba/f17hist.xlsx"))))
                .hasSize(1832 * 40)
                .containsEntry("2017-01-03,AUD,risk-free,3m,zero-continuous", 1.48)
                .containsEntry("2024-03-28,AUD,risk-free,10y,zero-continuous", 3.96);
    }

    @Test
    void eiopaGivesEveryCurrencyOrTheOneAskedFor() {
        InputSettings nok = settings("currency=NOK", "market.sheets=RFR_spot_with_VA");
        assertThat(rates(lines(published(nok, "eiopa/EIOPA_RFR_20151231_Term_Structures.xlsx"))))
                .isEqualTo(reference("nok-2015-12-31.csv"));
        assertThat(rates(lines(published(settings(), "eiopa/EIOPA_RFR_20221231_Term_Structures.xlsx"))))
                .containsEntry("2022-12-31,EUR,risk-free,1y,zero-annual", 3.176)
                .containsEntry("2022-12-31,USD,risk-free,2y,zero-annual", 4.658)
                .containsKey("2022-12-31,HRK,risk-free,150y,zero-annual");
    }

    @Test
    void eiopasVectorsAreLeftOutBesideItsCurvesAndRefusedAlone() {
        String vectors = "eiopa/EIOPA_RFR_20221231_Qb_SW.xlsx";
        Markets both = published(settings("currency=NOK"), vectors, "eiopa/EIOPA_RFR_20221231_Term_Structures.xlsx");
        assertThat(rates(lines(both))).hasSize(150);
        assertThat(both.notes()).anyMatch(note -> note.contains("Qb_SW.xlsx was left out"));
        assertRefused(() -> published(settings(), vectors), "Term_Structures");
    }

    @Test
    void theCsppListIsRefusedUntilItHasAmounts() throws IOException {
        Path list = SharedData.file("data/as-published/ecb/CSPPholdings_20170623.csv");
        assertRefused(() -> PortfolioFiles.read(list, settings("currency=EUR")), "line 1", "no amounts");

        List<String> lines = Files.readAllLines(list, StandardCharsets.ISO_8859_1);
        String text = lines.stream()
                .map(line ->
                        line + (line.startsWith("NCB") ? ",Nominal" : line.matches("[A-Z]{2},.*") ? ",1000000" : ","))
                .collect(Collectors.joining("\r\n"));
        Holdings holdings = PortfolioFiles.read(
                file("cspp.csv", text.getBytes(StandardCharsets.ISO_8859_1)), settings("currency=EUR"));
        assertThat(holdings.portfolio().positions())
                .hasSize(lines.size() - 3)
                .filteredOn(position -> position.type() == PositionType.FLOATER)
                .hasSize(13);
        assertThat(holdings.notes()).anyMatch(note -> note.contains("footnote"));
    }
}
