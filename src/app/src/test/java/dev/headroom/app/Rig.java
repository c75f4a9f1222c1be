package dev.headroom.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.settings.Settings;
import dev.headroom.quant.synthetic.DemoMarket;
import dev.headroom.streaming.cluster.StreamingSettings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** Files for a replay over daily dates, and the processes that a test starts on them. */
public final class Rig implements AutoCloseable {
    /** The first of the daily dates, after three years of month-ends. */
    static final LocalDate FIRST = LocalDate.of(2018, 2, 1);

    static final int MONTH_ENDS = 37;
    private static final AtomicInteger STARTED = new AtomicInteger();

    public final Path market;
    public final Path credit;

    /** The model's settings in every process that it starts. */
    final Settings settings;

    private final Path directory;
    private final List<Object> replay;
    private final List<String> model;
    private final List<Child> children = new ArrayList<>();

    public Rig(Path directory, int days, int scenarios) {
        this.directory = directory;
        market = TestFiles.market(directory.resolve("market.csv"), daily("EUR", days, true));
        credit = TestFiles.portfolio(
                directory.resolve("credit.csv"),
                "A,bond,Acme,A,EUR,2000000,4,1,7y",
                "B,bond,Bolt,BBB,EUR,1000000,5,2,4y");
        Path annuity = TestFiles.portfolio(
                directory.resolve("annuity.csv"),
                "G,bond,Bund,GOV,EUR,3000000,2,1,10y",
                "L,liability,,GOV,EUR,2500000,0,0,20y");
        model = List.of("--scenarios=" + scenarios, "--set=credit.refit=yearly");
        settings = Settings.DEFAULTS.with("scenarios", scenarios).with("credit.refit", "yearly");
        replay = List.of("replay", "--market", market, "--portfolio", credit, annuity, "--from", FIRST);
    }

    /** The demo's month-ends, then its later quotes swept back and forth, one a day, with credit every two weeks. */
    static List<MarketSnapshot> daily(String currency, int days, boolean withCredit) {
        List<MarketSnapshot> demo = DemoMarket.snapshots();
        int span = demo.size() - MONTH_ENDS - 1;
        List<MarketSnapshot> snapshots = new ArrayList<>();
        for (int day = -MONTH_ENDS; day < days; day++) {
            MarketSnapshot source = demo.get(MONTH_ENDS + (day < 0 ? day : span - Math.abs(day % (2 * span) - span)));
            boolean rated = withCredit && (day < 0 || day % 14 == 0);
            snapshots.add(new MarketSnapshot(
                    currency,
                    day < 0 ? source.date() : FIRST.plusDays(day),
                    rated ? source.quotes() : source.quotesOf(CurveName.RISK_FREE)));
        }
        return snapshots;
    }

    /** The flags that put a command on a cluster. */
    List<String> on(StreamingSettings cluster) {
        return List.of(
                "--bootstrap-server=" + cluster.bootstrapServer(),
                "--schema-registry-url=" + cluster.schemaRegistryUrl(),
                "--set=streaming.topicPrefix=" + cluster.topicPrefix(),
                "--set=streaming.partitions=" + cluster.partitions(),
                "--set=streaming.batchScenarios=" + cluster.batchScenarios(),
                "--set=streaming.threads=1",
                "--set=streaming.stateDir=" + directory.resolve("state"));
    }

    /** The arguments of the replay, whose files go to the directory of this name. */
    List<Object> replay(String out, List<String> flags, Object... more) {
        return Stream.of(replay, model, List.of("--out", directory.resolve(out)), flags, List.of(more))
                .<Object>flatMap(List::stream)
                .toList();
    }

    /** Replays in this JVM. */
    void replayHere(String out, List<String> flags, Object... more) {
        Cli.Result result = Cli.run(replay(out, flags, more).toArray());
        assertThat(result.status()).as(result.err()).isZero();
    }

    void assertSameFiles(String out, String expected) {
        for (String file : List.of("scr.csv", "scr.jsonl", "rolling.jsonl", "parameters.jsonl")) {
            assertThat(directory.resolve(out).resolve(file))
                    .hasSameBinaryContentAs(directory.resolve(expected).resolve(file));
        }
    }

    Child service(String name, StreamingSettings cluster) {
        return start(
                Headroom.class,
                Stream.of(List.of(name, "--port=0"), model, on(cluster))
                        .flatMap(List::stream)
                        .toList());
    }

    public Child start(Class<?> main, List<?> arguments) {
        String name = Path.of(arguments.get(0).toString()).getFileName() + "-" + STARTED.incrementAndGet() + ".log";
        children.add(new Child(directory.resolve(name), main, arguments));
        return children.get(children.size() - 1);
    }

    public static int freePort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        children.forEach(Child::close);
    }
}
