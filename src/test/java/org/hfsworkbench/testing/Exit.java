package org.hfsworkbench.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;

/** How a command ended. */
public record Exit(int code, String out, String err) {
    /** Fails the test unless the command succeeded. */
    public Exit ok() {
        return expect(0);
    }

    public Exit expect(int expected) {
        assertThat(code).as("exit code, with output %s%s", out, err).isEqualTo(expected);
        return this;
    }

    /** Standard error without the line that says how the tables were read. */
    public String complaints() {
        return err.replaceFirst("(?m)^read .*\\R", "");
    }

    public JsonNode json() {
        try {
            return new ObjectMapper().readTree(out);
        } catch (JsonProcessingException e) {
            throw new AssertionError("standard output is not JSON: " + out, e);
        }
    }
}
