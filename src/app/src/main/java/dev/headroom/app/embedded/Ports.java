package dev.headroom.app.embedded;

import dev.headroom.quant.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;

/** Ports on the loopback address, which is the only one that the embedded cluster listens on. */
final class Ports {
    static final String HOST = "127.0.0.1";

    private Ports() {}

    /** The port that was asked for; if that is 0, the one used last time while it is free, so that clients find it. */
    static int choose(int asked, DataDirectory directory, String server) throws IOException {
        String file = server + "-port";
        int port = asked;
        if (asked == 0) {
            port = directory
                    .read(file)
                    .map(String::strip)
                    .filter(text -> text.matches("[1-9]\\d{0,4}"))
                    .map(Integer::parseInt)
                    .filter(Ports::isFree)
                    .orElseGet(Ports::free);
        } else {
            BadInputException.require(
                    isFree(asked), "the %s cannot listen on port %d; choose a free one up to 65535", server, asked);
        }
        directory.write(file, port + "\n");
        return port;
    }

    static InetSocketAddress address(int port) throws IOException {
        return new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port);
    }

    static int free() {
        try {
            return probe(0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean isFree(int port) {
        try {
            return probe(port) == port;
        } catch (IOException | IllegalArgumentException e) {
            return false;
        }
    }

    private static int probe(int port) throws IOException {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(address(port));
            return socket.getLocalPort();
        }
    }
}
