package dev.headroom.app.importing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headroom.app.Cli;
import dev.headroom.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportCommandTest {
    @TempDir
    Path directory;

    @Test
    void thePlainLayoutGoesToStandardOutputAndReadsBackTheSame() throws IOException {
        Path sheet = Files.writeString(directory.resolve("sheet.csv"), "Datum;6M;10 Yr\n31.01.2024;3,125;2,2\n");

        Cli.Result asked = Cli.run("import", sheet);
        Cli.Result result =
                Cli.run("import", sheet, "--currency", "EUR", "--curve", "risk-free", "--quote", "zero-annual");

        assertThat(asked.status()).isEqualTo(2);
        assertThat(asked.err()).contains("--currency", "--curve", "--quote");
        assertThat(result.out()).isEqualTo("""
                        date,currency,curve,tenor,quote,rate_pct
                        2024-01-31,EUR,risk-free,6m,zero-annual,3.125
                        2024-01-31,EUR,risk-free,10y,zero-annual,2.2
                        """);
        assertThat(result.err()).contains("2 quotes on 2024-01-31: EUR risk-free zero-annual at 6m 10y");
        Path plain = Files.writeString(directory.resolve("plain.csv"), result.out());
        assertThat(Cli.run("import", plain).out()).isEqualTo(result.out());
    }

    @Test
    void aDownloadAndTheExampleFilesGiveAnScr() {
        Path examples = SharedData.projectRoot().resolve("examples");

        Cli.Result result = Cli.run(
                "scr",
                "--market",
                SharedData.file("data/as-published/us/FRB_H15.csv"),
                "--portfolio",
                examples.resolve("holdings.csv"),
                "--config",
                examples.resolve("settings.yaml"),
                "--set",
                "capital.standardFormula.shocks2027File=" + SharedData.file("reference/interest-shocks-2027.csv"),
                "--scenarios",
                2000,
                "--json");

        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.err()).contains("took 6 of 7 rows");
        assertThat(result.out()).contains("2024-01-30", "\"scr\"");
    }
}
