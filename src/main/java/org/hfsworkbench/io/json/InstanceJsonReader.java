package org.hfsworkbench.io.json;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hfsworkbench.dates.Dates;
import org.hfsworkbench.io.file.TextFile;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.JobBuilder;
import org.hfsworkbench.problem.Limits;
import org.hfsworkbench.problem.Unit;
import org.hfsworkbench.problem.WallClock;

/** Reads an instance in our JSON format. Keys may come in any order, so each object is collected before it is built. */
@Internal
public final class InstanceJsonReader {
    /** Of one job. */
    private static final int MOST_SETTINGS = 50_000;

    private final JsonCursor json;
    private final InstanceBuilder shop;
    private Optional<LocalDateTime> begin = Optional.empty();
    private Optional<Unit> unit = Optional.empty();
    private Optional<ZoneId> zone = Optional.empty();

    private InstanceJsonReader(JsonCursor json, String defaultName) {
        this.json = json;
        this.shop = Instance.builder(defaultName);
    }

    public static Instance read(Path file) {
        return TextFile.read(
                file,
                in -> JsonCursor.read(in, json -> new InstanceJsonReader(json, TextFile.stem(file)).readShop())
                        .build());
    }

    private InstanceBuilder readShop() throws IOException {
        json.expectObject();
        while (json.nextKey()) {
            switch (json.key()) {
                case "$schema" -> json.text();
                case "format" -> json.checkFormat();
                case "name" -> shop.name(json.text());
                case "objective" -> {
                    String text = json.text();
                    json.located(() -> shop.objective(text));
                }
                case "begin" -> {
                    String text = json.text();
                    json.located(() -> begin = Optional.of(Dates.parse(text)));
                }
                case "unit" -> {
                    String text = json.text();
                    json.located(() -> unit = Optional.of(Unit.parse(text)));
                }
                case "zone" -> {
                    String text = json.text();
                    json.located(() -> zone = Optional.of(Dates.zone(text)));
                }
                case "closed" -> ClosedJson.read(json).forEach(shop::close);
                case "resources" -> ResourceJson.read(json, shop);
                case "anticipatory" -> shop.anticipatory(json.flag());
                case "simultaneous" -> shop.simultaneous(json.flag());
                case "stages" -> {
                    json.expectList();
                    for (int number = 1; json.nextElement(); number++) {
                        new StageJsonReader(json).read(shop, "S" + number);
                    }
                }
                case "jobs" -> {
                    json.expectList();
                    for (int number = 1; json.nextElement(); number++) {
                        readJob("J" + number);
                    }
                }
                case "instance", "operations" ->
                    throw json.complaint("this looks like a result, not an instance; give the instance first");
                default ->
                    throw json.unknownKey(
                            "format",
                            "name",
                            "objective",
                            "anticipatory",
                            "simultaneous",
                            "stages",
                            "jobs",
                            "closed",
                            "resources",
                            "begin",
                            "unit",
                            "zone");
            }
        }
        if ((unit.isPresent() || zone.isPresent()) && begin.isEmpty()) {
            throw json.complaint((unit.isPresent() ? "'unit'" : "'zone'")
                    + " needs 'begin'; add it, such as \"2027-01-04T06:00\", or leave both out");
        }
        return shop.clock(WallClock.of(begin, unit, zone));
    }

    private void readJob(String defaultName) throws IOException {
        json.expectObject();
        String name = defaultName;
        double[] processing = null;
        List<Consumer<JobBuilder>> settings = new ArrayList<>();
        boolean hasRoute = false;
        while (json.nextKey()) {
            switch (json.key()) {
                case "name" -> name = json.text();
                case "processing" -> processing = json.times(Limits.STAGES, "stages");
                case "lag" -> later(settings, JobBuilder::lag, json.times(Limits.STAGES, "stages"));
                case "route" -> {
                    hasRoute = true;
                    later(settings, (job, route) -> route.forEach(job::step), StepJson.read(json));
                }
                case "needs" ->
                    later(settings, (job, needs) -> needs.forEach(job::needs), ResourceJson.readNeeds(json));
                case "after" -> readAfter(settings);
                case "release" -> later(settings, JobBuilder::release, json.time());
                case "due" -> {
                    if (!json.isNull()) {
                        later(settings, JobBuilder::due, json.number());
                    }
                }
                case "deadline" -> {
                    if (!json.isNull()) {
                        later(settings, JobBuilder::deadline, json.number());
                    }
                }
                case "maxLag" -> {
                    if (!json.isNull()) {
                        later(settings, JobBuilder::maxLag, json.timesOrNulls(Limits.STAGES, "stages"));
                    }
                }
                case "weight" -> later(settings, JobBuilder::weight, json.integer());
                case "family" -> later(settings, JobBuilder::family, json.text());
                case "details" -> readDetails(settings);
                case "timeOn" -> readTimesOn(settings);
                case "notOn" -> readNotOn(settings);
                default ->
                    throw json.unknownKey(
                            "name",
                            "processing",
                            "lag",
                            "release",
                            "due",
                            "weight",
                            "deadline",
                            "maxLag",
                            "family",
                            "timeOn",
                            "notOn",
                            "details",
                            "route",
                            "after",
                            "needs");
            }
        }
        String jobName = name;
        if (processing == null && !hasRoute) {
            throw json.complaint("the key 'processing' is missing; add it, or a 'route'");
        }
        double[] times = processing == null ? new double[0] : processing;
        apply(() -> shop.job(jobName, times), settings);
    }

    private void readTimesOn(List<Consumer<JobBuilder>> settings) throws IOException {
        json.expectObject();
        while (json.nextKey()) {
            String machine = json.key();
            requireFewMachines(settings);
            later(settings, (job, time) -> job.timeOn(machine, time), json.time());
        }
    }

    private void readNotOn(List<Consumer<JobBuilder>> settings) throws IOException {
        json.expectList();
        while (json.nextElement()) {
            requireFewMachines(settings);
            later(settings, JobBuilder::notOn, json.text());
        }
    }

    private void readAfter(List<Consumer<JobBuilder>> settings) throws IOException {
        json.expectList();
        for (int count = 1; json.nextElement(); count++) {
            json.requireAtMost(count, Limits.JOBS, "jobs");
            later(settings, JobBuilder::after, json.text());
        }
    }

    private void readDetails(List<Consumer<JobBuilder>> settings) throws IOException {
        json.expectObject();
        while (json.nextKey()) {
            String column = json.key();
            json.requireAtMost(settings.size(), MOST_SETTINGS, "details of a job");
            later(settings, (job, text) -> job.detail(column, text), json.text());
        }
    }

    private void requireFewMachines(List<?> settings) {
        json.requireAtMost(settings.size(), MOST_SETTINGS, "machines");
    }

    private static <B, V> void later(List<Consumer<B>> settings, BiConsumer<B, V> setter, V value) {
        settings.add(builder -> setter.accept(builder, value));
    }

    private <B> void apply(Supplier<B> create, List<Consumer<B>> settings) {
        json.located(() -> {
            B builder = create.get();
            settings.forEach(setting -> setting.accept(builder));
        });
    }
}
