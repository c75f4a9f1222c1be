package dev.headroom.app.embedded;

import dev.headroom.quant.BadInputException;
import dev.headroom.streaming.cluster.StreamingSettings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.kafka.common.utils.Utils;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A Kafka broker and a schema registry in this process, on the loopback address, with their data in one directory. */
public final class EmbeddedCluster implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(EmbeddedCluster.class);

    /** With no replica to hold them, records are forced to the disk before they are acknowledged. */
    private static final Map<String, String> DURABLE = Map.of("log.flush.interval.messages", "1");

    private final DataDirectory directory;
    private final boolean temporary;
    private final EmbeddedRegistry registry;
    private final int brokerPort;
    private final EmbeddedBroker broker;
    private boolean closed;

    private EmbeddedCluster(DataDirectory directory, boolean temporary, int brokerPort, int registryPort)
            throws IOException {
        this.directory = directory;
        this.temporary = temporary;
        this.registry =
                new EmbeddedRegistry(new Subjects(directory), Ports.choose(registryPort, directory, "registry"));
        try {
            this.brokerPort = Ports.choose(brokerPort, directory, "broker");
            this.broker = EmbeddedBroker.start(directory.broker(), this.brokerPort, temporary ? Map.of() : DURABLE);
        } catch (IOException | RuntimeException e) {
            registry.close();
            throw e;
        }
    }

    /** Starts on the ports that this directory had last time, or on free ones. */
    public static EmbeddedCluster start(Path dataDir) {
        return start(dataDir, 0, 0);
    }

    /** Starts on these ports; 0 stands for the one that this directory had last time, or a free one. */
    public static EmbeddedCluster start(Path dataDir, int brokerPort, int registryPort) {
        return start(dataDir, false, brokerPort, registryPort);
    }

    /** Starts on free ports, in a new directory that is deleted on closing. */
    public static EmbeddedCluster temporary() {
        try {
            return start(Files.createTempDirectory("headroom-"), true, 0, 0);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot create a temporary directory: " + e, e);
        }
    }

    private static EmbeddedCluster start(Path dataDir, boolean temporary, int brokerPort, int registryPort) {
        BadInputException.require(
                !dataDir.toAbsolutePath().toString().contains(","),
                "Kafka cannot keep data in %s, because of the comma; choose another --data-dir",
                dataDir.toAbsolutePath());
        try {
            DataDirectory directory = DataDirectory.open(dataDir);
            try {
                return new EmbeddedCluster(directory, temporary, brokerPort, registryPort);
            } catch (IOException | RuntimeException e) {
                directory.close();
                throw e;
            }
        } catch (IOException e) {
            throw new BadInputException(
                    "cannot keep data in " + dataDir + " (" + e + "); choose another --data-dir", e);
        }
    }

    public String bootstrapServer() {
        return Ports.HOST + ":" + brokerPort;
    }

    public String schemaRegistryUrl() {
        return registry.url();
    }

    /** The given settings, pointed at this cluster and its directory. */
    public StreamingSettings settings(StreamingSettings base) {
        return base.with(Map.of(
                "bootstrapServer", bootstrapServer(),
                "schemaRegistryUrl", schemaRegistryUrl(),
                "stateDir", directory.serviceState().toString(),
                "replication", "-1"));
    }

    /** Stops both servers. Close their clients first. */
    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        registry.close();
        if (!broker.stop()) {
            // It may still be writing, so the directory stays locked until the process ends.
            LOG.warn("The embedded broker did not stop in time; it will recover its log at the next start");
            return;
        }
        directory.close();
        if (temporary) {
            try {
                Utils.delete(directory.path("").toFile());
            } catch (IOException e) {
                LOG.warn("Cannot delete {}: {}", directory.path(""), e.toString());
            }
        }
    }
}
