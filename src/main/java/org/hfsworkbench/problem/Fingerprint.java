package org.hfsworkbench.problem;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/**
 * A hash of what decides an instance's schedules. Its label and its file's layout do not count. Stored files hold it.
 *
 * @hidden
 */
@Internal
public final class Fingerprint {
    private final MessageDigest digest;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 13);

    private Fingerprint() throws NoSuchAlgorithmException {
        digest = MessageDigest.getInstance("SHA-256");
    }

    /** Returns the SHA-256, in hexadecimal. */
    public static String of(Instance instance) {
        try {
            return new Fingerprint().hash(instance);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }

    private String hash(Instance instance) {
        int jobs = instance.jobCount();
        add(instance.scale().decimals());
        add(jobs);
        for (int job = 0; job < jobs; job++) {
            add(instance.jobName(job));
            add((int) instance.release(job));
        }
        for (Stage stage : instance.stages()) {
            add(stage.name());
            add(stage.machineCount());
            for (int machine = 0; machine < stage.machineCount(); machine++) {
                add((int) stage.ready(machine));
                for (int job = 0; job < jobs; job++) {
                    add(stage.processing(job, machine));
                }
            }
            IntStream.range(0, jobs).map(stage::lagBefore).forEach(this::add);
            addSetups(stage);
            add(stage.anticipatoryFlag(), jobs);
            add(stage.simultaneousFlag(), jobs);
        }
        if (!instance.goals().isMakespan()) {
            addGoals(instance);
        }
        digest.update(buffer.flip());
        return HexFormat.of().formatHex(digest.digest());
    }

    /** Due dates and weights decide nothing about the makespan, and the hashes in format 1 leave them out. */
    private void addGoals(Instance instance) {
        add(instance.objective());
        for (int job = 0; job < instance.jobCount(); job++) {
            OptionalLong due = instance.due(job);
            add(due.isPresent() ? Long.toString(due.getAsLong()) : "");
            add(instance.weight(job));
        }
    }

    private void addSetups(Stage stage) {
        if (!stage.hasSetups()) {
            return;
        }
        SetupTable table = stage.setupTable();
        IntStream.range(0, stage.origin(stage.machineCount()))
                .map(table::classOf)
                .forEach(this::add);
        for (int from = 0; from <= table.classCount(); from++) {
            for (int to = 0; to < table.classCount(); to++) {
                add(table.betweenClasses(from, to));
            }
        }
    }

    private void add(Flag flag, int jobs) {
        int side = flag.variesByPair() ? jobs : 1;
        for (int from = 0; from <= side; from++) {
            for (int job = 0; job < side; job++) {
                add(flag.at(from, job) ? 1 : 0);
            }
        }
    }

    private void add(String text) {
        add(text.length());
        text.chars().forEach(this::add);
    }

    private void add(int value) {
        if (!buffer.hasRemaining()) {
            digest.update(buffer.flip());
            buffer.clear();
        }
        buffer.putInt(value);
    }
}
