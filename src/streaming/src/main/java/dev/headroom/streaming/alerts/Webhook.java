package dev.headroom.streaming.alerts;

import dev.headroom.quant.BadInputException;
import dev.headroom.streaming.ClusterException;
import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.events.AlertState;
import dev.headroom.streaming.text.Json;
import dev.headroom.streaming.topics.Topic;
import dev.headroom.streaming.topics.Topics;
import io.micrometer.core.instrument.Counter;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Posts each change of an alert to a URL, in order and at least once.
 *
 * <p>It reads the topics of alerts on a thread of its own, so it delays no figure. Its place is a consumer group's
 * offset, which moves only when the URL has answered 2xx. So any number of processes may have the setting, and one of
 * them posts each change.
 */
public final class Webhook implements AutoCloseable {
    /** The consumer group's name, after the topic prefix. */
    public static final String GROUP = "webhook";

    private static final Logger LOG = LoggerFactory.getLogger(Webhook.class);
    private static final List<Topic<AlertState>> TOPICS = List.of(Topics.PIPELINE_ALERTS, Topics.LIMITS);
    private static final Duration POLL = Duration.ofMillis(200);
    private static final Duration ANSWER_LIMIT = Duration.ofSeconds(10);
    private static final Duration STOP_LIMIT = Duration.ofSeconds(2);
    private static final long FIRST_PAUSE_MS = 500;
    private static final long LONGEST_PAUSE_MS = 15_000;

    /** How long a process that was killed keeps the others, and its own successor, from posting. */
    private static final int SESSION_MS = 10_000;

    private final Cluster cluster;
    private final URI url;
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(ANSWER_LIMIT)
            .build();
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread thread = new Thread(this::run, GROUP);
    private final Counter failures;
    private long pauseMs = FIRST_PAUSE_MS;

    private Webhook(Cluster cluster, URI url) {
        this.cluster = cluster;
        this.url = url;
        failures = Counter.builder("headroom.webhook.failures")
                .description("Posts of an alert that the webhook did not take; each is tried again")
                .register(cluster.metrics());
    }

    /** Starts to post, if the settings name a webhook. */
    public static Optional<Webhook> start(Cluster cluster, AlertSettings settings) {
        return Optional.ofNullable(settings.webhook()).map(url -> {
            cluster.createTopics(TOPICS);
            Webhook webhook = new Webhook(cluster, URI.create(url));
            webhook.thread.setDaemon(true);
            webhook.thread.start();
            return webhook;
        });
    }

    /** A post that has no answer yet is made again by the next process. */
    @Override
    public void close() {
        closed.countDown();
        try {
            thread.join(STOP_LIMIT.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void run() {
        try {
            while (closed.getCount() > 0) {
                try (KafkaConsumer<String, byte[]> consumer = cluster.consumer(Map.of(
                        ConsumerConfig.GROUP_ID_CONFIG,
                        cluster.settings().topicPrefix() + GROUP,
                        ConsumerConfig.SESSION_TIMEOUT_MS_CONFIG,
                        SESSION_MS,
                        ConsumerConfig.MAX_POLL_RECORDS_CONFIG,
                        1))) {
                    consumer.subscribe(TOPICS.stream().map(cluster::name).toList());
                    while (closed.getCount() > 0) {
                        for (ConsumerRecord<String, byte[]> record : consumer.poll(POLL)) {
                            deliver(record, consumer);
                        }
                    }
                } catch (KafkaException | ClusterException e) {
                    pause("its alerts cannot be read: " + e.getMessage());
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void deliver(ConsumerRecord<String, byte[]> record, KafkaConsumer<String, byte[]> consumer)
            throws InterruptedException {
        Optional<String> failure = Optional.empty();
        try {
            Topic<AlertState> topic =
                    record.topic().equals(cluster.name(Topics.LIMITS)) ? Topics.LIMITS : Topics.PIPELINE_ALERTS;
            failure = post(cluster.decode(topic, record.headers(), record.value()));
        } catch (BadInputException e) {
            LOG.warn("The webhook passes over offset {} of {}: {}", record.offset(), record.topic(), e.getMessage());
        }
        TopicPartition partition = new TopicPartition(record.topic(), record.partition());
        if (failure.isEmpty()) {
            consumer.commitSync(Map.of(partition, new OffsetAndMetadata(record.offset() + 1)));
            pauseMs = FIRST_PAUSE_MS;
        } else {
            failures.increment();
            consumer.seek(partition, record.offset());
            pause(failure.get());
        }
    }

    /** Why the URL did not take the alert, in words that do not give the URL away. */
    private Optional<String> post(AlertState alert) throws InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(url)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(Json.line(alert)))
                .build();
        // A request's own timeout would not cover an answer whose body never ends.
        CompletableFuture<HttpResponse<Void>> answer = http.sendAsync(request, HttpResponse.BodyHandlers.discarding());
        try {
            int status =
                    answer.get(ANSWER_LIMIT.toMillis(), TimeUnit.MILLISECONDS).statusCode();
            return status / 100 == 2 ? Optional.empty() : Optional.of("it answered " + status);
        } catch (ExecutionException e) {
            return Optional.of("it cannot be reached ("
                    + Objects.requireNonNullElse(e.getCause(), e).getClass().getSimpleName() + ")");
        } catch (TimeoutException e) {
            answer.cancel(true);
            return Optional.of("it did not answer within " + ANSWER_LIMIT.toSeconds() + " s");
        }
    }

    private void pause(String cause) throws InterruptedException {
        if (pauseMs == FIRST_PAUSE_MS && closed.getCount() > 0) {
            LOG.warn("The webhook has not taken an alert, and will be tried again: {}", cause);
        }
        if (!closed.await(pauseMs, TimeUnit.MILLISECONDS)) {
            pauseMs = Math.min(2 * pauseMs, LONGEST_PAUSE_MS);
        }
    }
}
