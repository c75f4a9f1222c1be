package dev.headroom.app.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headroom.app.Child;
import dev.headroom.app.Cli;
import dev.headroom.app.Headroom;
import dev.headroom.app.Rig;
import dev.headroom.quant.capital.Figure;
import dev.headroom.streaming.text.Json;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.common.utils.Utils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UpCommandTest {
    @TempDir
    Path directory;

    @Test
    void upKeepsItsHistoryAndPortfoliosThroughAKillALossOfLocalStateAndAChangeOfSettings() throws Exception {
        Path data = directory.resolve("data");
        int brokerPort = Rig.freePort();
        int registryPort = Rig.freePort();
        String server = "--bootstrap-server=127.0.0.1:" + brokerPort;
        String registry = "--schema-registry-url=http://127.0.0.1:" + registryPort;
        List<Object> up = new ArrayList<>(List.of(
                "up",
                "--data-dir",
                data,
                "--port=0",
                "--broker-port",
                brokerPort,
                "--registry-port",
                registryPort,
                "--scenarios=500"));
        try (Rig rig = new Rig(directory, 3, 500)) {
            Child first = rig.start(Headroom.class, up);
            first.awaitLog("Headroom is up");
            Child watch = rig.start(Headroom.class, List.of("watch", "--json", "--portfolio=credit", server, registry));
            Cli.Result published =
                    Cli.run("publish", "--market", rig.market, "--portfolio", rig.credit, server, registry);
            assertThat(published.out()).as(published.err()).contains("credit: 2 positions", "EUR: 40 dates");
            watch.awaitLog(scr(rig, 1));

            Cli.Result second = Cli.run(up.toArray());
            assertThat(second.status()).isNotZero();
            assertThat(second.err()).contains(data.toString());

            first.kill();
            assertThat(data.resolve("services")).isNotEmptyDirectory();
            Utils.delete(data.resolve("services").toFile());
            up.add("--seed=2");
            Child again = rig.start(Headroom.class, up);
            watch.awaitLog(scr(rig, 2));

            again.stop();
            assertThat(again.log()).doesNotContain("Exception", "ERROR");
            assertThat(watch.log().lines().filter(line -> line.startsWith("{")))
                    .map(line -> Json.read(line, Figure.class).trace().seed())
                    .containsExactly(1L, 2L);
        }
    }

    private static String scr(Rig rig, int seed) {
        return Cli.run(
                        "scr",
                        "--market",
                        rig.market,
                        "--portfolio",
                        rig.credit,
                        "--scenarios=500",
                        "--seed",
                        seed,
                        "--json")
                .out();
    }
}
