package org.hfsworkbench.problem;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A hash of what decides an instance's schedules. Its label, its file's layout and a plan under way do not count. Stored files hold it.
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
        for (Stage stage : instance.routes().centres()) {
            add(stage.name());
            add(stage.machineCount());
            for (int machine = 0; machine < stage.machineCount(); machine++) {
                add((int) stage.ready(machine));
                for (int visit = 0; visit < stage.origin(0); visit++) {
                    add(stage.processing(visit, machine));
                }
            }
            IntStream.range(0, stage.origin(0)).map(stage::lagBefore).forEach(this::add);
            addSetups(stage);
            add(stage.anticipatoryFlag(), jobs);
            add(stage.simultaneousFlag(), jobs);
        }
        if (!instance.isFlowShop()) {
            addRoutes(instance);
        }
        if (!instance.goals().withoutChanges().isMakespan()) {
            addGoals(instance);
        }
        if (!instance.rules().used().isEmpty()) {
            addRules(instance);
        }
        if (instance.rules().uses(Rules.Rule.RESOURCES)) {
            addResources(instance);
        }
        digest.update(buffer.flip());
        return HexFormat.of().formatHex(digest.digest());
    }

    private void addRoutes(Instance instance) {
        Routes routes = instance.routes();
        instance.stages().forEach(stage -> add(stage.isUnlimited() ? 1 : 0));
        for (int job = 0; job < instance.jobCount(); job++) {
            add(Arrays.toString(Arrays.stream(routes.after(job)).sorted().toArray()));
            add(routes.first(job));
        }
        for (int operation = 0; operation < routes.count(); operation++) {
            add(Arrays.toString(routes.stages(operation).toArray()));
            add(routes.setup(operation));
        }
    }

    /** Due dates and weights decide nothing about the makespan, and the hashes in format 1 leave them out. */
    private void addGoals(Instance instance) {
        add(instance.goals().withoutChanges().toString());
        for (int job = 0; job < instance.jobCount(); job++) {
            OptionalLong due = instance.due(job);
            add(due.isPresent() ? Long.toString(due.getAsLong()) : "");
            add(instance.weight(job));
        }
    }

    private void addRules(Instance instance) {
        Rules rules = instance.rules();
        IntStream.range(0, instance.jobCount())
                .forEach(job -> add(Long.toString(rules.deadline(job).orElse(Calendar.NEVER))));
        for (int index = 0; index < instance.stageCount(); index++) {
            Stage stage = instance.routes().centre(index);
            add(rules.isBlocking(index) ? 1 : 0);
            add(rules.declared(index).pausable() ? 1 : 0);
            Arrays.stream(rules.declared(index).maxLag()).forEach(lag -> add((int) Math.min(lag, Integer.MAX_VALUE)));
            for (int machine = 0; machine < stage.machineCount(); machine++) {
                add(rules.closed(index, machine).stream()
                        .map(Fingerprint::text)
                        .distinct()
                        .sorted()
                        .collect(Collectors.joining(",")));
                if (stage.setupsVaryByMachine()) {
                    addSetups(stage.on(machine));
                }
            }
        }
    }

    /** By name, as the order in which a file lists them decides nothing. */
    private void addResources(Instance instance) {
        SharedResources resources = instance.rules().resources();
        for (Resource resource : resources.all().stream()
                .sorted(Comparator.comparing(Resource::name))
                .toList()) {
            add(resource.name());
            add(resource.count());
            add(resource.mounted() ? 1 : 0);
            add(resource.closed().stream()
                    .map(Fingerprint::text)
                    .distinct()
                    .sorted()
                    .collect(Collectors.joining(",")));
            add(resource.absences().stream()
                    .map(away -> text(away.time()) + " " + away.units())
                    .sorted()
                    .collect(Collectors.joining(",")));
        }
        for (int index = 0; index < instance.stageCount(); index++) {
            int stage = index;
            add(resources.named(resources.ofSetups(stage)));
            instance.routes()
                    .at(stage)
                    .forEach(each -> add(resources.named(instance.rules().needs(each, stage))));
        }
    }

    private static String text(Closed time) {
        return time.from() + " " + time.to() + " " + time.every();
    }

    private void add(Map<String, Integer> needs) {
        add(needs.size());
        new TreeMap<>(needs).forEach((name, units) -> {
            add(name);
            add(units);
        });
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
                add(table.forbids(from, to) ? SetupTable.FORBIDDEN : table.betweenClasses(from, to));
            }
        }
    }

    private void add(Flag flag, int jobs) {
        int side = flag.variesByPair() ? jobs : 1;
        for (int from = 0; from <= side; from++) {
            for (int job = 0; job < side; job++) {
                add(flag.cell(from == side ? 0 : from + 1, job) ? 1 : 0);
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
