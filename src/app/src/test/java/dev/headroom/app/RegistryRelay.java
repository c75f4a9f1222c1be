package dev.headroom.app;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;

/** Stands between a test's services and its registry, so that the registry can be away while the broker is not. */
final class RegistryRelay implements AutoCloseable {
    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Set<Socket> open = ConcurrentHashMap.newKeySet();
    private final AtomicInteger refused = new AtomicInteger();
    private final int registryPort;
    private volatile boolean away;

    RegistryRelay(int registryPort) throws IOException {
        this.registryPort = registryPort;
        threads.execute(this::accept);
    }

    String url() {
        return "http://127.0.0.1:" + listener.getLocalPort();
    }

    void setAway(boolean isAway) throws IOException {
        away = isAway;
        for (Socket socket : open) {
            socket.close();
        }
    }

    /** How many connections found the registry away. */
    int refused() {
        return refused.get();
    }

    @Override
    public void close() throws IOException {
        listener.close();
        setAway(true);
        threads.shutdown();
    }

    private void accept() {
        while (!listener.isClosed()) {
            try {
                Socket client = listener.accept();
                threads.execute(() -> relay(client));
            } catch (IOException e) {
                return;
            }
        }
    }

    private void relay(Socket client) {
        try (client;
                Socket registry = new Socket(InetAddress.getLoopbackAddress(), registryPort)) {
            if (away) {
                refused.incrementAndGet();
                return;
            }
            threads.execute(() -> copy(registry, client));
            copy(client, registry);
        } catch (IOException e) {
            refused.incrementAndGet();
        }
    }

    private void copy(Socket from, Socket to) {
        open.add(from);
        try (from;
                to) {
            from.getInputStream().transferTo(to.getOutputStream());
        } catch (IOException e) {
            // One side has gone, and now both have.
        } finally {
            open.remove(from);
        }
    }
}
