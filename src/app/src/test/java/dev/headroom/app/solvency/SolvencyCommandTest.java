package dev.headroom.app.solvency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.headroom.app.Cli;
import dev.headroom.app.TestFiles;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.synthetic.DemoMarket;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.assertj.core.data.Offset;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An undertaking with every kind of figure, on one date of quotes. */
class SolvencyCommandTest {
    private static final String NAME = "=HYPERLINK(\"x\") & <Sons>";
    private static final Offset<Double> CENT = within(0.01);

    @TempDir
    Path directory;

    private Path undertaking;

    @BeforeEach
    void writeTheFiles() throws IOException {
        List<MarketSnapshot> market = DemoMarket.snapshots();
        TestFiles.market(directory.resolve("market.csv"), market.subList(market.size() - 1, market.size()));
        Files.writeString(directory.resolve("book.csv"), """
                id,type,issuer,rating,currency,notional,coupon_pct,frequency,maturity,market_value,exposure
                G,bond,State,GOV,EUR,7000000,3,1,10y,,
                B,bond,Bolt,BBB,EUR,2000000,4,1,6y,,
                E,equity,,,EUR,,,,,500000,
                S,equity,Daughter,,EUR,,,,,300000,strategic
                P,property,Office,,EUR,,,,,400000,
                C,cash,Bank,A,EUR,200000,,,,,
                W,swap,Bank,A,EUR,1000000,0.5,1,10y,,
                L,liability,,,EUR,9000000,,,12y,,
                """);
        undertaking = Files.writeString(directory.resolve("u.yaml"), "name: '" + NAME + "'\n" + """
                currency: EUR
                market: market.csv
                portfolios: book.csv
                counterparties: [{name: Re, kind: reinsurance, rating: AA-, value: 100000}]
                life: {longevity: 300000, unitLinked: 500000}
                nonLife: {bestEstimate: 400000, segments: {fire: {premium: 900000, lastPremium: 800000, reserve: 300000}}}
                operational: {lifePremium: 1000000, lifePremiumBefore: 900000}
                discretionary: {benefits: 50000, absorbs: {market: 0.2}}
                tax: {rate: 0.25, base: 4000000, futureProfits: 2000000}
                riskMargin: {runOff: cash-flows}
                mcr: {absoluteFloor: 100000, guaranteed: 1000000}
                ownFunds: {restrictedTier1: 700000, tier2: 200000, ancillaryTier3: 50000, dividends: 30000, shareCapital: 100000}
                intangibles: 20000
                otherLiabilities: 60000
                """);
    }

    @Test
    void oneDateGivesTheStandardFormulaAndSaysWhatIsMissing() {
        Cli.Result result = Cli.run("solvency", "--undertaking", undertaking);

        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.out())
                .containsPattern("Health +not given +not given")
                .containsPattern("Solvency ratio +\\d+\\.\\d%")
                .doesNotContain("Internal");
        assertThat(result.err())
                .contains("There is no internal model", "Not given, and counted as zero: health", "composite");
    }

    @Test
    void aWithProfitPolicyWithItsOwnRateModelNeedsNoHistory() throws IOException {
        Files.writeString(
                directory.resolve("policy.yaml"),
                "years: 10\nguarantee: 0.02\nprofitShare: 0.8\nreturns: {volatility: 0.05}\nrates: {speed: 0.1, volatility: 0.01}\n");
        Files.writeString(
                directory.resolve("book.csv"),
                "id,type,currency,notional,terms\nW,with-profit,EUR,1000000,policy.yaml\n");

        JsonNode table = Cli.run("what-if", "--undertaking", undertaking, "--shift-bp", -50, "--json")
                .json();

        String life = "/standardFormula/current/balanceSheet/bestEstimates/life";
        assertThat(table.at("/sensitivities/0" + life).asDouble())
                .isGreaterThan(table.at("/before" + life).asDouble());
    }

    @Test
    void theSensitivitiesComeInOneTable() {
        Cli.Result result = Cli.run("what-if", "--undertaking", undertaking, "--set", "solvency.curves.EUR.va=0.002");

        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.out()).contains("Rates +50 bp", "Rates -50 bp");
        for (String loss : List.of("Spreads \\+50 bp", "Equities -25%", "Property -25%", "No volatility adjustment")) {
            assertThat(result.out()).containsPattern(loss + " +[\\d.]+% +\\([-+](?!0\\.0)");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"current", "from2027"})
    void theTemplatesReconcileWithEachOtherAndWithTheJson(String rules) throws IOException {
        JsonNode json = Cli.run(
                        "solvency", "--undertaking", undertaking, "--json", "--templates", directory.resolve("out"))
                .json()
                .at("/standardFormula/" + rules);
        Cells cells = Cells.read(directory.resolve("out/" + rules + ".xlsx"));

        cells.assertSum("S.02.01 C0010", 500, 30, 40, 70, 220, 230, 270, 350, 360, 410);
        cells.assertSum("S.02.01 C0010", 70, 80, 90, 100, 130, 180, 190);
        cells.assertSum("S.02.01 C0010", 900, 540, 550, 580, 590, 630, 640, 670, 680, 710, 720, 780, 790, 850, 880);
        cells.assertSum("S.02.01 C0010", 500, 900, 1000);
        cells.assertSum("S.23.01 C0010", 290, 10, 130, 140, 160);
        cells.assertSum("S.23.01 C0010", 500, 290, 400);
        cells.assertSum("S.23.01 C0060", 700, 720, 730, 760);
        for (String column : List.of("C0030", "C0040")) {
            cells.assertSum("S.25.01 " + column, 100, 10, 20, 30, 50, 60, 70);
        }
        cells.assertSum("S.26.01 C0060", 800, 100, 200, 300, 400, 500, 600, 700);
        assertThat(cells.at("S.25.01 C0040", 100) + cells.sum("S.25.01 C0100", 130, 140, 150))
                .isCloseTo(cells.at("S.25.01 C0100", 220), CENT);
        assertThat(cells.at("S.28.01 C0010", 10) + cells.at("S.28.01 C0040", 200))
                .isCloseTo(cells.at("S.28.01 C0070", 300), CENT);
        assertThat(cells.at("S.26.01 C0060", 800)).isCloseTo(cells.at("S.25.01 C0030", 10), CENT);
        assertThat(cells.at("S.23.01 C0060", 700))
                .isEqualTo(cells.at("S.02.01 C0010", 1000))
                .isEqualTo(json.at("/balanceSheet/excess").asDouble());
        assertThat(cells.at("S.23.01 C0010", 580))
                .isEqualTo(cells.at("S.28.01 C0070", 310))
                .isEqualTo(json.at("/scr").asDouble());
        assertThat(cells.at("S.23.01 C0010", 600))
                .isEqualTo(cells.at("S.28.01 C0070", 400))
                .isEqualTo(json.at("/mcr/total").asDouble());
        assertThat(cells.at("S.23.01 C0010", 540) / cells.at("S.23.01 C0010", 580))
                .isCloseTo(json.at("/scrRatio").asDouble(), within(1e-12));
        assertThat(cells.at("S.02.01 C0010", 40)).isPositive();
        assertThat(cells.byCode().get("S.25.01 C0040 R0040").getText()).isEqualTo("not given");
        assertThat(cells.names())
                .hasSize(5)
                .allMatch(cell ->
                        cell.getType() == CellType.STRING && cell.getText().equals(NAME));
    }

    /** A workbook's cells by sheet, column code and row code, and each sheet's cell with the undertaking's name. */
    private record Cells(Map<String, Cell> byCode, List<Cell> names) {
        static Cells read(Path file) throws IOException {
            Cells cells = new Cells(new HashMap<>(), new ArrayList<>());
            try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
                for (Sheet sheet : workbook.getSheets().toList()) {
                    List<Row> rows = sheet.read();
                    cells.names.add(rows.get(1).getCell(0));
                    Row codes = rows.stream()
                            .filter(row -> row.getCellText(2).matches("C\\d{4}"))
                            .findFirst()
                            .orElseThrow();
                    rows.forEach(row -> row.stream()
                            .filter(Objects::nonNull)
                            .forEach(cell -> cells.byCode.put(
                                    sheet.getName() + " " + codes.getCellText(cell.getColumnIndex()) + " "
                                            + row.getCellText(1),
                                    cell)));
                }
            }
            return cells;
        }

        double at(String column, int row) {
            return byCode.get(String.format(Locale.ROOT, "%s R%04d", column, row))
                    .asNumber()
                    .doubleValue();
        }

        double sum(String column, int... rows) {
            return Arrays.stream(rows).mapToDouble(row -> at(column, row)).sum();
        }

        void assertSum(String column, int total, int... rows) {
            assertThat(sum(column, rows)).as("%s, row %d", column, total).isCloseTo(at(column, total), CENT);
        }
    }
}
