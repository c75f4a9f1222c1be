package dev.headroom.app;

import static dev.headroom.app.embedded.SecuredCluster.PASSWORD;
import static dev.headroom.app.embedded.SecuredCluster.USER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.headroom.app.embedded.SecuredCluster;
import dev.headroom.app.options.Environment;
import dev.headroom.quant.synthetic.DemoMarket;
import dev.headroom.streaming.ClusterException;
import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.cluster.StreamingSettings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SecuredClusterTest {
    @TempDir
    static Path dir;

    private static Process cluster;
    private static Map<String, String> keys;

    @BeforeAll
    static void startCluster() throws Exception {
        Path keyStore = dir.resolve("broker.p12");
        List<String> keytool = ChildProcess.words(
                ChildProcess.jdkTool("keytool"),
                "-genkeypair",
                "-keyalg",
                "EC",
                "-dname",
                "CN=broker",
                "-ext",
                "san=ip:127.0.0.1",
                "-keystore",
                keyStore,
                "-storepass",
                PASSWORD);
        assertThat(ChildProcess.run(dir, Map.of(), keytool).status()).isZero();
        Path log = dir.resolve("cluster.log");
        cluster = new ProcessBuilder(ChildProcess.java(SecuredCluster.class.getName(), dir.resolve("data"), keyStore))
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Path ready = dir.resolve("data/ready");
        await().atMost(Duration.ofMinutes(2)).until(() -> Files.exists(ready) || !cluster.isAlive());
        assertThat(ready).as(Files.readString(log)).exists();
        List<String> addresses = Files.readAllLines(ready);
        keys = Map.of(
                "bootstrapServer",
                addresses.get(0),
                "schemaRegistryUrl",
                addresses.get(1),
                "stateDir",
                dir.resolve("state").toString(),
                "kafka.security.protocol",
                "SASL_SSL",
                "kafka.sasl.mechanism",
                "PLAIN",
                "kafka.sasl.jaas.config",
                SecuredCluster.jaas(PASSWORD),
                "kafka.ssl.truststore.location",
                keyStore.toString(),
                "kafka.ssl.truststore.password",
                PASSWORD,
                "registry.user",
                USER,
                "registry.password",
                PASSWORD);
    }

    @AfterAll
    static void stopCluster() throws InterruptedException {
        cluster.destroyForcibly().waitFor();
    }

    @Test
    void aReplayGivesTheUsualFigureAndEvenKafkasOwnLogShowsNoPassword() throws Exception {
        Path market = TestFiles.market(
                dir.resolve("market.csv"), DemoMarket.snapshots().subList(0, 40));
        Path book = TestFiles.portfolio(dir.resolve("book.csv"), "B1,bond,Acme,BBB,EUR,1000000,3,1,5y");
        Map<String, String> variables = new HashMap<>();
        keys.forEach((key, value) -> variables.put(Environment.variableOf("streaming." + key), value));
        List<String> replay = ChildProcess.java(
                "-Dorg.slf4j.simpleLogger.log.org.apache.kafka=info",
                "-Dorg.slf4j.simpleLogger.log.org.apache.kafka.clients=info",
                Headroom.class.getName(),
                "replay",
                "--market=" + market,
                "--portfolio=" + book,
                "--from=2018-04-30",
                "--scenarios=1000",
                "--out=" + dir.resolve("out"));

        Cli.Result result = ChildProcess.run(dir, variables, replay);

        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.out() + result.err())
                .contains("security.protocol = SASL_SSL")
                .doesNotContain(PASSWORD);
        assertThat(Files.readString(dir.resolve("out/scr.jsonl")))
                .isEqualToIgnoringWhitespace(
                        Cli.run("scr", "--market", market, "--portfolio", book, "--scenarios=1000", "--json")
                                .out());
    }

    @Test
    void wrongCredentialsAreReportedButNotRepeated() {
        assertRefused("kafka.sasl.jaas.config", SecuredCluster.jaas("wrong-horse"), "cannot sign in");
        assertRefused("kafka.sasl.jaas.config", "Module required password=wrong horse;", "missing or malformed");
        assertRefused("registry.password", "wrong-horse", "refused the credentials");
    }

    @Test
    void aClientWithoutTlsIsToldOfTheSetting() {
        assertThatThrownBy(() ->
                        Cluster.connect(settingsWith("kafka.security.protocol", "PLAINTEXT"), Duration.ofSeconds(1)))
                .isInstanceOf(ClusterException.class)
                .hasMessageContaining("streaming.kafka.security.protocol");
    }

    private static void assertRefused(String key, String value, String message) {
        assertThatThrownBy(() -> Cluster.connect(settingsWith(key, value)))
                .hasMessageContaining(message)
                .hasMessageNotContaining("horse")
                .hasNoCause();
    }

    private static StreamingSettings settingsWith(String key, String value) {
        return StreamingSettings.DEFAULTS.with(keys).with(key, value);
    }
}
