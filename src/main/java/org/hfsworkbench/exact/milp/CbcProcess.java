package org.hfsworkbench.exact.milp;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.TimeUnit;
import org.hfsworkbench.exact.NativeCode;
import org.hfsworkbench.solver.Jvm;
import org.hfsworkbench.solver.Workers;

/**
 * CBC in a JVM of its own. CBC measures its limit in the CPU time of the whole process, so any solve beside it would use
 * that up, and it cannot be interrupted. The two sides exchange lines of text; the child ends when its input does.
 */
final class CbcProcess {
    private static final String READY = "ready";
    private static final String ANSWER = "answer ";

    /** Starting takes most of a second, so a process waits a while for the next solve. */
    private static final Deque<CbcProcess> IDLE = new ConcurrentLinkedDeque<>();

    private static final long IDLE_SECONDS = 20;

    private final Process process;
    private final BufferedReader answers;
    private boolean ready;

    private CbcProcess(Process process) {
        this.process = process;
        answers = process.inputReader(UTF_8);
    }

    /** An idle process or a new one; empty where none can be started. */
    static Optional<CbcProcess> acquire() {
        for (CbcProcess idle = IDLE.poll(); idle != null; idle = IDLE.poll()) {
            if (idle.process.isAlive()) {
                return Optional.of(idle);
            }
        }
        try {
            return Optional.of(new CbcProcess(
                    new ProcessBuilder(Jvm.command(CbcProcess.class.getName(), "-XX:+SuppressFatalErrorMessage"))
                            .redirectErrorStream(true)
                            .start()));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** False if the child cannot load this class or OR-Tools, as under an unusual class loader. */
    synchronized boolean awaitReady() {
        ready = ready || lineAfter(READY).isPresent();
        return ready;
    }

    /** Empty if the process was stopped, or crashed. */
    Optional<MPSolutionResponse> solve(MipRequest request) {
        try {
            process.getOutputStream()
                    .write((request.deadline() + " " + encode(request.model().toByteArray()) + "\n").getBytes(UTF_8));
            process.getOutputStream().flush();
            Optional<String> answer = lineAfter(ANSWER);
            return answer.isEmpty()
                    ? Optional.empty()
                    : Optional.of(
                            MPSolutionResponse.parseFrom(Base64.getDecoder().decode(answer.get())));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Native code and the JVM may print lines of their own. */
    private Optional<String> lineAfter(String mark) {
        try {
            return answers.lines()
                    .filter(line -> line.startsWith(mark))
                    .findFirst()
                    .map(line -> line.substring(mark.length()));
        } catch (UncheckedIOException e) {
            return Optional.empty();
        }
    }

    /** Hands back a process that has answered, or was never asked. */
    void release() {
        IDLE.push(this);
        CompletableFuture.delayedExecutor(IDLE_SECONDS, TimeUnit.SECONDS).execute(() -> {
            if (IDLE.remove(this)) {
                stop();
            }
        });
    }

    void stop() {
        process.destroy();
    }

    private static String encode(byte[] message) {
        return Base64.getEncoder().encodeToString(message);
    }

    /** The child. It solves on another thread, so that it notices at once when its parent has gone. */
    public static void main(String[] args) throws IOException {
        NativeCode.load();
        PrintWriter out =
                new PrintWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8), true);
        BufferedReader in = new BufferedReader(new InputStreamReader(new FileInputStream(FileDescriptor.in), UTF_8));
        out.println(READY);
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            String[] words = line.split(" ", 2);
            MipRequest request = new MipRequest(
                    MPModelProto.parseFrom(Base64.getDecoder().decode(words[1])), Long.parseLong(words[0]));
            Workers.startDaemon(() -> answer(request, out));
        }
    }

    /** The parent must hear something, whatever goes wrong. */
    private static void answer(MipRequest request, PrintWriter out) {
        MPSolutionResponse response = MipRequest.FAILED;
        try {
            response = solveHere(request);
        } finally {
            out.println("\n" + ANSWER + encode(response.toByteArray()));
        }
    }

    static MPSolutionResponse solveHere(MipRequest request) {
        MPSolver solver = MPSolver.createSolver(Backend.CBC.name());
        try {
            return request.solveOn(solver);
        } finally {
            solver.delete();
        }
    }
}
