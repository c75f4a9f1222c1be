package dev.headroom.ingest.undertaking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headroom.ingest.InputSettings;
import dev.headroom.ingest.settings.SettingTables;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.capital.undertaking.LifeBusiness;
import dev.headroom.quant.capital.undertaking.ProjectedFlows;
import dev.headroom.quant.capital.undertaking.Undertaking;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UndertakingFileTest {
    private static final String START = "name: U\ncurrency: EUR\nportfolios: [book.csv]\n";

    @TempDir
    Path directory;

    @BeforeEach
    void writeThePortfolio() throws IOException {
        Files.writeString(directory.resolve("book.csv"), "id,type,currency,notional\nC,cash,EUR,100\n");
    }

    @Test
    void noneIsZeroAndWhatIsLeftOutIsNotGiven() throws IOException {
        Undertaking read = read("life: none\nhealth:\ntax: None\ncounterparties: none\n");

        assertThat(read.life()).isEqualTo(LifeBusiness.NONE);
        assertThat(read.notGiven())
                .containsExactly("health", "nonLife", "operational", "discretionary", "riskMargin", "mcr", "ownFunds");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2500000",
                "2_500_000",
                "2,500,000",
                "2.500.000",
                "2 500 000",
                "2'500'000",
                "2.5e6",
                "'2500000.00'",
                "2.500.000,00",
                "02500000"
            })
    void anAmountMayBeWrittenAsPeopleDo(String amount) throws IOException {
        assertThat(read("intangibles: " + amount + "\r\ntax: {rate: 25 %}\r\n"))
                .extracting(
                        Undertaking::intangibles,
                        undertaking -> undertaking.tax().rate())
                .containsExactly(2.5e6, 0.25);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "life: {longevety: 1} | line 4: life.longevety: unknown key; did you mean 'longevity'?",
                "life: {lapse: 1,000,000} | a comma between braces",
                "life: {lapse: 1, lapse: 2} | given twice",
                "life: {lapse: -1} | lapse is -1",
                "intangibles: 250.000 | decimal mark or a thousands separator",
                "intangibles: 3m | is not a number",
                "tax: {rate: 25} | such as 0.25",
                "mcr: none | absoluteFloor",
                "mcr: {guaranteed: 1} | absoluteFloor is missing",
                "riskMargin: {amount: 1, runOff: [1]} | either amount or runOff",
                "riskMargin: {runOff: [0.9, 0.8]} | must start with 1",
                "nonLife: {premiumReserve: 1, segments: {fire: {premium: 1}}} | both as a charge and by segments",
                "nonLife: {segments: {medical: {premium: 1}}} | belongs under health.nslt",
                "nonLife: {segments: {credit: {diversification: 0.5}}} | no geographical diversification",
                "health: {slt: {catastrophe: 1}} | health.catastrophe",
                "counterparties: [{name: R, kind: reinsurer}] | is not one of reinsurance",
                "counterparties: [{name: R, kind: reinsurance, solvencyRatio: 160}] | 1.6 for 160%",
                "life: {cashFlows: gone.csv} | no such file",
                "life: [1 | not valid YAML"
            })
    void aMistakeIsNamed(String line, String cause) {
        assertThatThrownBy(() -> read(line + "\n"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("u.yaml, line ")
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "year,base,lapseUp\n0.5,1200.5,1300\n1.5,0,900\n",
                "year,base,lapseUp,Remarks\nyears,EUR,EUR,\n0.5,1200.5,1300,run 7\n1.5,0,900,\n",
                "\uFEFFYear;Base (EUR);Lapse up\r\n0,5;1.200,50;1.300,00\r\n1,5;-;900,00\r\n;;\r\nTotal;1.200,50;2.200,00\r\n",
                "Projection of 2024\n\nlapse_up\tyears\tbase\n1300\t0.5\t\"1,200.50\"\n900\t1.5\t0\n# from the model\n"
            })
    void cashFlowsAreReadAsTheyAreSaved(String text) throws IOException {
        Files.writeString(directory.resolve("flows.csv"), text);

        assertThat(read("life: {cashFlows: flows.csv}\n").life().cashFlows())
                .isEqualTo(new ProjectedFlows(
                        List.of(0.5, 1.5), List.of(1200.5, 0.0), Map.of("lapseUp", List.of(1300.0, 900.0))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "year,base,mortalty/1,2,3 | did you mean 'mortality'",
                "year,base/2025,100 | line 2: the year is 2025",
                "year,base,expense/1,100, | expense is blank",
                "year,base/,EUR m/1,100 | thousands or millions",
                "In thousands/year,base/1,100 | thousands or millions",
                "year,base,lapseMass/1,100,200 | both as a charge and as the cash flows' column",
                "t,amount/1,100 | needs the columns year and base"
            })
    void aMistakeInCashFlowsIsNamed(String text, String cause) throws IOException {
        Files.writeString(directory.resolve("flows.csv"), text.replace('/', '\n'));

        assertThatThrownBy(() -> read("life: {cashFlows: flows.csv, lapse: 1}\n"))
                .hasMessageContaining(cause);
    }

    @Test
    void curveParametersComeFromAFile() throws IOException {
        Path file = Files.writeString(
                directory.resolve("va.csv"),
                "Date;Currency;VA;CRA\n31.12.2022;eur;0,19%;\n31.01.2023;EUR;0,0017;0,001\n");

        assertThat(SettingTables.resolve(Map.of("solvency.parametersFile", file.toString()), note -> {}))
                .isEqualTo(
                        Map.of("solvency.parameters", "2022-12-31 EUR va=0.0019,2023-01-31 EUR cra=0.001 va=0.0017"));
    }

    private Undertaking read(String rest) throws IOException {
        return UndertakingFile.read(
                        Files.writeString(directory.resolve("u.yaml"), START + rest), InputSettings.DEFAULTS)
                .undertaking();
    }
}
