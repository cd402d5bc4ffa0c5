package org.hfsworkbench.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.security.MessageDigest;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Lets only the page's own requests through. Another site can reach loopback from the user's browser, but does not know the token, and cannot hide its name. */
final class Guard extends Handler.Abstract {
    private static final Map<String, String> HEADERS = Map.of(
            "Content-Security-Policy",
            "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'",
            "X-Content-Type-Options",
            "nosniff",
            "Referrer-Policy",
            "same-origin",
            "Cross-Origin-Resource-Policy",
            "same-origin",
            "Cross-Origin-Opener-Policy",
            "same-origin",
            "Cache-Control",
            "no-store");

    private static final Pattern LOOPBACK = Pattern.compile("(127\\.0\\.0\\.1|localhost|\\[::1])(:\\d+)?");

    private final Set<String> hosts;
    private final String portCure;
    private final String prefix;
    private final Endpoints endpoints;

    Guard(int port, String token, Endpoints endpoints) {
        // A browser leaves the default port out.
        hosts = Stream.of("127.0.0.1", "localhost")
                .map(name -> port == 80 ? name : name + ":" + port)
                .collect(Collectors.toUnmodifiableSet());
        portCure = "This server answers only as 127.0.0.1:" + port
                + ". To reach it through a forwarded port, use the same number at both ends, as in ssh -L " + port
                + ":127.0.0.1:" + port
                + ", or start hfs serve with --port and the number that you forward.";
        prefix = "/" + token + "/";
        this.endpoints = endpoints;
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) throws IOException {
        HEADERS.forEach(response.getHeaders()::put);
        String host = String.valueOf(request.getHeaders().get(HttpHeader.HOST));
        String path = String.valueOf(request.getHttpURI().getPath());
        Exchange exchange = new Exchange(request, response);
        if (!hosts.contains(host) && LOOPBACK.matcher(host).matches()) {
            exchange.refuse(HttpStatus.FORBIDDEN_403, portCure);
        } else if (!hosts.contains(host)
                || !request.getHeaders().getValuesList(HttpHeader.ORIGIN).stream()
                        .allMatch(("http://" + host)::equals)) {
            exchange.refuse(HttpStatus.FORBIDDEN_403, "This server answers only its own page.");
        } else if (!MessageDigest.isEqual(
                prefix.getBytes(UTF_8),
                path.substring(0, Math.min(path.length(), prefix.length())).getBytes(UTF_8))) {
            exchange.refuse(HttpStatus.FORBIDDEN_403, "Open the whole address that hfs serve printed, with its token.");
        } else {
            endpoints.answer(path.substring(prefix.length()), exchange);
        }
        callback.succeeded();
        return true;
    }
}
