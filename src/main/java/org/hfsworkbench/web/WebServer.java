package org.hfsworkbench.web;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardProtocolFamily;
import java.net.URI;
import java.nio.channels.ServerSocketChannel;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Optional;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.component.LifeCycle;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.workflow.ShopFile;
import org.hfsworkbench.workspace.WorkspaceFiles;
import org.hfsworkbench.workspace.WorkspaceState;

/** Serves the page on loopback, under an address with a random token. */
@Internal
public final class WebServer implements AutoCloseable {
    private static final int TOKEN_BYTES = 18;
    private static final SecureRandom RANDOM = new SecureRandom();

    /** A search ends once its tab has not asked after it for this long. */
    private static final Duration PATIENCE = Duration.ofSeconds(15);

    private final Server server = new Server();
    private final Workspaces workspaces;
    private final URI address;

    /** Port 0 takes any that is free. Every new tab begins with the first state, if there is one. */
    public WebServer(int port, Optional<ShopFile> first) {
        this(port, first, PATIENCE);
    }

    WebServer(int port, Optional<ShopFile> first, Duration patience) {
        if (port < 0 || port > 65_535) {
            throw new InputException("there is no port " + port + "; use 1 to 65535, or 0 for any that is free");
        }
        Optional<WorkspaceState> state = first.map(WorkspaceFiles::read);
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        ServerConnector connector = new ServerConnector(server, 1, 1, new HttpConnectionFactory(http));
        server.addConnector(connector);
        try {
            // A socket of both families would show up as an IPv6 one.
            ServerSocketChannel channel = ServerSocketChannel.open(StandardProtocolFamily.INET);
            connector.open(bound(channel, port));
        } catch (IOException e) {
            throw new InputException(
                    "cannot listen on port " + port + ": " + e.getMessage()
                            + "; choose another --port, or 0 for any that is free",
                    e);
        }
        String token = secret();
        address = URI.create("http://127.0.0.1:" + connector.getLocalPort() + "/" + token + "/");
        workspaces = new Workspaces(state, patience);
        server.setHandler(new Guard(connector.getLocalPort(), token, new Endpoints(workspaces)));
        LifeCycle.start(server);
    }

    private static ServerSocketChannel bound(ServerSocketChannel channel, int port) throws IOException {
        try {
            return channel.bind(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port));
        } catch (IOException e) {
            channel.close();
            throw e;
        }
    }

    static String secret() {
        byte[] bytes = new byte[TOKEN_BYTES];
        RANDOM.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    public URI address() {
        return address;
    }

    /** Asks the desktop to open the page, and returns whether there was a program to ask. */
    public boolean openInBrowser() {
        return Browser.open(address);
    }

    @Override
    public void close() {
        LifeCycle.stop(server);
        workspaces.close();
    }
}
