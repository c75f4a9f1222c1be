package dev.headroom.benchmarks;

import dev.headroom.app.Headroom;
import dev.headroom.quant.market.MarketSnapshot;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.IntUnaryOperator;

/**
 * The {@code replay} command in a JVM of its own, from its start to its exit.
 *
 * @param figures how many dates it computed
 */
record DailyReplay(Timing total, int figures) {
    private static final long POLL_MILLIS = 50;

    /** Replays so many dates from the one that a function of the number of dates gives; the earlier ones calibrate. */
    static DailyReplay of(IntUnaryOperator first, int dates) {
        Path market = Workloads.dailyRates();
        List<MarketSnapshot> snapshots = Workloads.read(market);
        int from = first.applyAsInt(snapshots.size());
        int to = (int) Math.min((long) from + dates, snapshots.size()) - 1;
        Path out = Workloads.scratch("replay");
        Path log = Workloads.scratch("replay.log");
        ProcessBuilder command = new ProcessBuilder(
                        ProcessHandle.current().info().command().orElse("java"),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Headroom.class.getName(),
                        "replay",
                        "--market=" + market,
                        "--portfolio=" + Workloads.governmentBonds(),
                        "--from=" + snapshots.get(from).date(),
                        "--to=" + snapshots.get(to).date(),
                        "--scenarios=10000",
                        "--out=" + out)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        try {
            long start = System.nanoTime();
            Process process = command.start();
            // The system forgets a process's CPU time when it exits, so the last reading before that counts.
            Duration cpu = Duration.ZERO;
            while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                cpu = process.info().totalCpuDuration().orElse(cpu);
            }
            if (process.exitValue() != 0) {
                throw new IllegalStateException("The replay failed; see " + log);
            }
            return new DailyReplay(
                    new Timing((System.nanoTime() - start) / 1e9, cpu.toNanos() / 1e9),
                    Workloads.lines(out.resolve("scr.jsonl")).size());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted", e);
        }
    }
}
