package dev.headroom.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headroom.app.embedded.TestCluster;
import dev.headroom.quant.models.credit.CreditModels;
import dev.headroom.quant.models.rates.RateModels;
import dev.headroom.streaming.cluster.StreamingSettings;
import dev.headroom.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code -Dheadroom.pairingsFrom=2019-01-01} is the long version. */
class ModelPairingsTest {
    private static final LocalDate FROM = LocalDate.parse(System.getProperty("headroom.pairingsFrom", "2022-10-01"));
    private static final LocalDate TO = LocalDate.of(2022, 12, 31);

    static Stream<Arguments> pairings() {
        return RateModels.all().stream()
                .flatMap(rates -> CreditModels.all().stream().map(credit -> Arguments.of(rates.name(), credit.name())));
    }

    @ParameterizedTest
    @MethodSource("pairings")
    void replaysEveryMonthThroughKafkaWithTheDigitsOfScr(String rates, String credit, @TempDir Path out)
            throws IOException {
        List<Object> inputs = List.of(
                "--market=" + SharedData.file("data/markets/aud.csv"),
                "--portfolio=" + SharedData.file("data/portfolios/aud-credit.csv"),
                "--scenarios=2000",
                "--set=rates.model=" + rates,
                "--set=credit.model=" + credit);
        StreamingSettings cluster = TestCluster.settings();

        Cli.Result replay = run(
                inputs,
                "replay",
                "--from=" + FROM,
                "--to=" + TO,
                "--out=" + out,
                "--bootstrap-server=" + cluster.bootstrapServer(),
                "--schema-registry-url=" + cluster.schemaRegistryUrl());

        assertThat(replay.status()).as(replay.err()).isZero();
        assertThat(Files.readAllLines(out.resolve("scr.jsonl")))
                .hasSize((int) ChronoUnit.MONTHS.between(FROM, TO.plusDays(1)))
                .last()
                .isEqualTo(run(inputs, "scr", "--json", "--as-of=" + TO).out().strip());
    }

    private static Cli.Result run(List<Object> inputs, Object... command) {
        return Cli.run(Stream.concat(Stream.of(command), inputs.stream()).toArray());
    }
}
