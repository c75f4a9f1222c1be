package dev.headroom.ingest.settings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headroom.ingest.FileFixture;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.models.levels.LevelSettings;
import dev.headroom.quant.settings.Settings;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SettingsFilesTest extends FileFixture {
    private static final String MATRIX =
            "From/To,A,BBB,CCC/C,D,NR\nA,90,5,0,0.1,4.9\nBBB,4,85,3,1,7\nCCC/C,-,10,50,25,15\n";

    @Test
    void nestingBecomesDottedKeysAndValuesStayAsWritten() {
        String yaml = "seed: 010\nrates:\n  model: cir++\n  shift:\ncredit: {matrix: [[1, 2], [3.50]], on: no}\n";
        assertThat(SettingsFiles.read(file("a.yaml", yaml.getBytes(StandardCharsets.UTF_16))))
                .isEqualTo(
                        Map.of("seed", "010", "rates.model", "cir++", "credit.matrix", "1,2,3.50", "credit.on", "no"));
        assertThat(SettingsFiles.read(file("b.yaml", "# nothing\n"))).isEmpty();
    }

    @Test
    void badYamlNamesItsLine() {
        assertRefused(
                () -> SettingsFiles.read(file("a.yaml", "a: 1\nb:\n\tc: 2\n")), "a.yaml, line 3", "not valid YAML");
        assertRefused(() -> SettingsFiles.read(file("a.yaml", "a.b: 1\na:\n  b: 2\n")), "line 3", "a.b is given twice");
        assertRefused(() -> SettingsFiles.read(file("a.yaml", "a: &x 1\nb: *x\n")), "line 2", "alias");
        assertRefused(() -> SettingsFiles.read(file("a.yaml", "seed=1\n")), "line 1", "key: value");
    }

    @Test
    void aMatrixGivesTheSameNumbersInPercentOrDecimalsWithOrWithoutWithdrawals() {
        List<Double> matrix = matrix(file("a.csv", MATRIX));
        assertThat(matrix.subList(0, 18)).containsOnly(0.0);
        assertThat(matrix.subList(18, 27)).containsExactly(0.0, 0.0, 0.9, 0.05, 0.0, 0.0, 0.0, 0.0, 0.001);
        assertThat(matrix.subList(54, 63)).containsExactly(0.0, 0.0, 0.0, 0.1, 0.0, 0.0, 0.5, 0.0, 0.25);
        String moodys =
                ",A,Baa,Caa-C,Default\nA,0.9,0.05,0,0.001\nBaa,0.04,0.85,0.03,0.01\nCaa-C,0,0.1,0.5,0.25\nDefault,0,0,0,1\n";
        assertThat(matrix(file("b.csv", moodys))).isEqualTo(matrix);
    }

    @Test
    void aMatrixThatIsNotOneIsRefused() {
        assertRefused(() -> matrix(file("a.csv", MATRIX.replace("85", "8.5"))), "line 3", "sums to 23.50%");
        assertRefused(() -> matrix(file("a.csv", MATRIX.replace("90", "-0.1"))), "line 2", "generator");
        assertRefused(
                () -> matrix(file("a.csv", MATRIX.replace(",BBB,", ",A-,"))), "line 1", "BBB has a row but no column");
        assertRefused(
                () -> matrix(file("a.csv", MATRIX.replace("BBB,4,85,3,1,7\n", ""))), "BBB has a column but no row");
        assertRefused(
                () -> matrix(file("a.csv", ",A,B,D\nA,90,9,0\nB,9,85,0\nD,1,6,100\n")), "no rating ever defaults");
    }

    @Test
    void aFileNamedInSettingsIsFoundBesideThem() {
        file("matrix.csv", MATRIX);
        Path settings = file("settings.yaml", "credit:\n  matrixFile: matrix.csv\n");
        assertThat(SettingTables.resolve(SettingTables.beside(settings, SettingsFiles.read(settings)), note -> {}))
                .containsOnlyKeys("credit.matrix");
    }

    @Test
    void aShockTableIsPutInOrder() {
        Path table = file(
                "shocks.csv",
                "b_down_bp;maturity_years;s_up_pct;b_up_bp;s_down_pct\n99;2;53%;186;51\n116;1;61,5;214;58\n");
        assertThat(SettingTables.resolve(
                        Map.of("capital.standardFormula.shocks2027File", table.toString()), note -> {}))
                .isEqualTo(Map.of(
                        "capital.standardFormula.shocks2027", "1.0,61.5,214.0,58.0,116.0,2.0,53.0,186.0,51.0,99.0"));
    }

    @Test
    void aListOfRecordsBecomesOneSetting() {
        Path file = file("lists.yaml", """
                levels:
                  overrides:
                    - factor: "EUR/equity/Smith's [A], \\"B\\""
                      volatility: 0.3
                      drift:
                    - {factor: EUR/fx/DKK, drift: 0}
                """);
        Settings settings = Settings.DEFAULTS.with(SettingsFiles.read(file));
        assertThat(Settings.DEFAULTS
                        .with(settings.flatten())
                        .section(LevelSettings.class)
                        .overrides())
                .containsExactly(
                        new LevelSettings.Given(new FactorId("EUR", "equity", "Smith's [A], \"B\""), 0.3, null),
                        new LevelSettings.Given(FactorId.fx("EUR", "DKK"), null, 0.0));
    }
}
