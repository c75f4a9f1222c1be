package dev.headroom.app.embedded;

import com.sun.net.httpserver.BasicAuthenticator;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/**
 * A process of its own with a broker that requires SASL over TLS, and a registry that requires a password.
 *
 * <p>Its arguments are a data directory and a key store. It writes its addresses to the file {@code ready} in that
 * directory, and ends when its standard input does.
 */
public final class SecuredCluster {
    public static final String USER = "risk";
    public static final String PASSWORD = "correct-horse-7";

    private SecuredCluster() {}

    public static String jaas(String password) {
        return "org.apache.kafka.common.security.plain.PlainLoginModule required username=\"" + USER + "\" password=\""
                + password + "\";";
    }

    public static void main(String[] arguments) throws IOException {
        DataDirectory directory = DataDirectory.open(Path.of(arguments[0]));
        EmbeddedRegistry registry = new EmbeddedRegistry(new Subjects(directory), 0);
        registry.context().setAuthenticator(new BasicAuthenticator("registry") {
            @Override
            public boolean checkCredentials(String user, String password) {
                return user.equals(USER) && password.equals(PASSWORD);
            }
        });
        Map<String, String> security = new HashMap<>();
        security.put("listener.security.protocol.map", "CLIENT:SASL_SSL,CONTROLLER:PLAINTEXT");
        security.put("sasl.enabled.mechanisms", "PLAIN");
        security.put("sasl.mechanism.inter.broker.protocol", "PLAIN");
        security.put(
                "listener.name.client.plain.sasl.jaas.config",
                jaas(PASSWORD).replace(";", " user_" + USER + "=\"" + PASSWORD + "\";"));
        for (String store : new String[] {"ssl.keystore", "ssl.truststore"}) {
            security.put(store + ".location", arguments[1]);
            security.put(store + ".password", PASSWORD);
        }
        int port = Ports.free();
        EmbeddedBroker.start(directory.broker(), port, security);
        directory.write("ready", Ports.HOST + ":" + port + "\n" + registry.url() + "\n");

        System.in.transferTo(OutputStream.nullOutputStream());
        Runtime.getRuntime().halt(0);
    }
}
