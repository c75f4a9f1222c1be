package dev.headroom.app.pipeline;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.management.JMException;
import javax.management.ObjectName;
import org.slf4j.LoggerFactory;

/**
 * Keeps the optimising compiler for the models.
 *
 * <p>Kafka's code is large and none of it is hot for long, so optimising it costs more than it saves, and the kernels
 * wait their turn behind it. This asks at run time, so that {@code java -jar} needs no flag.
 */
final class Jit {
    private static final String DIRECTIVE =
            "[{match: [\"kafka/*.*\", \"org/apache/kafka/*.*\", \"scala/*.*\", \"com/yammer/*.*\"], c2: {Exclude: true}}]";

    private Jit() {}

    static void spareKafka() {
        try {
            Path file = Files.writeString(Files.createTempFile("headroom-", ".json"), DIRECTIVE);
            try {
                ManagementFactory.getPlatformMBeanServer()
                        .invoke(
                                new ObjectName("com.sun.management:type=DiagnosticCommand"),
                                "compilerDirectivesAdd",
                                new Object[] {new String[] {file.toString()}},
                                new String[] {String[].class.getName()});
            } finally {
                Files.delete(file);
            }
        } catch (IOException | JMException | RuntimeException e) {
            LoggerFactory.getLogger(Jit.class).debug("This JVM takes no compiler directive; it is only slower", e);
        }
    }
}
