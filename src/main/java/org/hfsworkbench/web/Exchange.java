package org.hfsworkbench.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.hfsworkbench.problem.InputException;

/** One request and its answer. */
record Exchange(Request request, Response response) {
    private static final int MOST_JSON_BYTES = 1 << 16;
    private static final JsonMapper JSON = new JsonMapper();

    boolean isPost() {
        return request.getMethod().equals("POST");
    }

    String query(String name) {
        return Objects.requireNonNullElse(
                Request.extractQueryParameters(request).getValue(name), "");
    }

    InputStream body() {
        return Request.asInputStream(request);
    }

    Form form() throws IOException {
        byte[] bytes = body().readNBytes(MOST_JSON_BYTES + 1);
        if (bytes.length > MOST_JSON_BYTES) {
            throw new InputException("the request is too long");
        }
        try {
            return new Form(JSON.readTree(bytes));
        } catch (JsonProcessingException e) {
            throw new InputException("the request is not JSON", e);
        }
    }

    void send(int status, String type, InputStream content) throws IOException {
        response.setStatus(status);
        response.getHeaders().put(HttpHeader.CONTENT_TYPE, type);
        try (OutputStream out = Content.Sink.asOutputStream(response)) {
            content.transferTo(out);
        }
    }

    void sendText(int status, String type, String text) throws IOException {
        send(status, type + "; charset=utf-8", new ByteArrayInputStream(text.getBytes(UTF_8)));
    }

    void sendJson(int status, Object value) throws IOException {
        sendText(status, "application/json", JSON.writeValueAsString(value));
    }

    void sendFile(Path file, String name) throws IOException {
        response.getHeaders().put("Content-Disposition", "attachment; filename=\"" + name + "\"");
        try (InputStream in = Files.newInputStream(file)) {
            send(HttpStatus.OK_200, "application/octet-stream", in);
        }
    }

    void refuse(int status, String why) throws IOException {
        sendText(status, "text/plain", why + "\n");
    }
}
