package dev.headroom.streaming.http;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import dev.headroom.quant.BadInputException;
import dev.headroom.streaming.ClusterException;
import dev.headroom.streaming.text.Json;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Checks a write's origin, token, rate and size, in that order, and turns what its handler throws into an answer. */
final class WriteGate {
    private static final Logger LOG = LoggerFactory.getLogger(WriteGate.class);
    private static final long MINUTE_NANOS = TimeUnit.MINUTES.toNanos(1);

    /** Each write holds its whole body in memory, so the others wait their turn. */
    private static final int MOST_AT_ONCE = 4;

    /** A client that is still sending when the connection closes never sees the answer, so this much is read in vain. */
    private static final long MOST_DISCARDED_BYTES = 256L << 20;

    private final HttpSettings http;
    private final LongSupplier nanoClock;
    private final Semaphore turns = new Semaphore(MOST_AT_ONCE, true);
    private final Deque<Long> lastMinute = new ArrayDeque<>();

    WriteGate(HttpSettings http, LongSupplier nanoClock) {
        this.http = http;
        this.nanoClock = nanoClock;
    }

    void answer(HttpExchange exchange, WriteRoute route) throws IOException {
        WriteRoute.Reply reply = reply(exchange, route);
        discard(exchange.getRequestBody());
        exchange.getResponseHeaders().set("Cache-Control", "no-store");
        Monitor.send(exchange, reply.status(), "application/json", Json.line(reply.json()));
    }

    /** Counts a write and gives 0, or gives the seconds until one more is allowed. */
    synchronized long admit() {
        long now = nanoClock.getAsLong();
        while (!lastMinute.isEmpty() && now - lastMinute.getFirst() >= MINUTE_NANOS) {
            lastMinute.removeFirst();
        }
        if (lastMinute.size() < http.writesPerMinute()) {
            lastMinute.addLast(now);
            return 0;
        }
        long oldest = lastMinute.isEmpty() ? now : lastMinute.getFirst();
        return 1 + TimeUnit.NANOSECONDS.toSeconds(oldest + MINUTE_NANOS - now - 1);
    }

    private WriteRoute.Reply reply(HttpExchange exchange, WriteRoute route) throws IOException {
        Headers headers = exchange.getRequestHeaders();
        Optional<HttpSettings.Refusal> refusal = http.writeRefusal(
                headers.getFirst("Host"), headers.getFirst("Origin"), headers.getFirst("Authorization"));
        if (refusal.isPresent()) {
            refusal.get().headers().forEach(exchange.getResponseHeaders()::set);
            return WriteRoute.Reply.error(refusal.get().status(), refusal.get().message());
        }
        if (!exchange.getRequestMethod().equals(route.method())) {
            exchange.getResponseHeaders().set("Allow", route.method());
            return WriteRoute.Reply.error(405, "this route takes " + route.method());
        }
        long waitSeconds = admit();
        if (waitSeconds > 0) {
            exchange.getResponseHeaders().set("Retry-After", Long.toString(waitSeconds));
            return WriteRoute.Reply.error(
                    429,
                    "more than " + http.writesPerMinute() + " writes in a minute; wait, or raise http.writesPerMinute");
        }
        turns.acquireUninterruptibly();
        try {
            return handled(exchange, route);
        } finally {
            turns.release();
        }
    }

    private WriteRoute.Reply handled(HttpExchange exchange, WriteRoute route) throws IOException {
        byte[] body = exchange.getRequestBody().readNBytes(http.maxBodyBytes() + 1);
        if (body.length > http.maxBodyBytes()) {
            return WriteRoute.Reply.error(
                    413, "the body is over " + http.maxBodyBytes() + " bytes; send less, or raise http.maxBodyBytes");
        }
        String name = exchange.getRequestURI().getPath().substring(route.path().length());
        try {
            return route.handler().apply(new WriteRoute.Write(name, Query.of(exchange), body));
        } catch (BadInputException e) {
            return WriteRoute.Reply.error(400, String.valueOf(e.getMessage()));
        } catch (ClusterException e) {
            return WriteRoute.Reply.error(503, String.valueOf(e.getMessage()));
        } catch (RuntimeException e) {
            LOG.error("{} {} failed", route.method(), route.path(), e);
            return WriteRoute.Reply.error(500, "Headroom failed on this request; its log has the cause");
        }
    }

    private static void discard(InputStream body) throws IOException {
        byte[] buffer = new byte[8192];
        long left = MOST_DISCARDED_BYTES;
        for (int read = 0; read >= 0 && left > 0; read = body.read(buffer)) {
            left -= read;
        }
    }
}
