package org.hfsworkbench.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.problem.JobBuilder;
import org.hfsworkbench.problem.ResourceBuilder;
import org.hfsworkbench.problem.StageBuilder;
import org.hfsworkbench.problem.Step;

/** Resources for {@link TinyRoutes}, as plain data: a setter, operators and a mould, each of which may close or be away every 24. */
final class TinyResources {
    static final int COUNT = 3;
    static final int MOULD = 2;
    private static final List<String> NAMES = List.of("Setter", "Operator", "Mould");

    private record Hours(int from, int to) {
        boolean cover(int moment) {
            return moment % 24 >= from && moment % 24 < to;
        }
    }

    private final Random random;
    final boolean isUsed;
    private final int[] count = new int[COUNT];
    private final Hours[] closed = new Hours[COUNT];
    private final Hours[] away = new Hours[COUNT];

    /** The units of each resource, in the order in which stages, jobs and tasks were added. */
    private final List<int[]> ofStage = new ArrayList<>();

    private final List<int[]> ofSetups = new ArrayList<>();
    private final List<int[]> ofJob = new ArrayList<>();
    private final List<int[]> ofTask = new ArrayList<>();

    /** Unless it {@code isUsed}, nothing needs anything. */
    TinyResources(long seed, boolean isUsed, InstanceBuilder shop) {
        random = new Random(seed * 0x2545F4914F6CDD1DL + 3);
        this.isUsed = isUsed;
        for (int each = 0; each < COUNT; each++) {
            count[each] = each == 1 || random.nextInt(5) == 0 ? 2 : 1;
            closed[each] = hours();
            away[each] = hours();
            if (isUsed) {
                ResourceBuilder resource =
                        shop.resource(NAMES.get(each), count[each]).mounted(each == MOULD);
                if (closed[each].to() > 0) {
                    resource.closed(closed[each].from(), closed[each].to(), 24);
                }
                if (away[each].to() > 0) {
                    resource.away(1, away[each].from(), away[each].to(), 24);
                }
            }
        }
    }

    private Hours hours() {
        int from = random.nextInt(16);
        return random.nextInt(4) == 0 ? new Hours(from, from + 1 + random.nextInt(5)) : new Hours(0, 0);
    }

    /** Each resource is needed with a chance of so many in ten. */
    private void draw(List<int[]> list, BiConsumer<String, Integer> declare, int... tenths) {
        int[] units = Arrays.stream(tenths)
                .map(chance -> isUsed && random.nextInt(10) < chance ? 1 : 0)
                .toArray();
        list.add(units);
        IntStream.range(0, COUNT).filter(each -> units[each] > 0).forEach(each -> declare.accept(NAMES.get(each), 1));
    }

    void addTo(StageBuilder stage) {
        draw(ofStage, stage::needs, 1, 4, 0);
        draw(ofSetups, stage::setupNeeds, 8, 2, 0);
    }

    void addTo(JobBuilder job) {
        draw(ofJob, job::needs, 0, 2, 4);
    }

    Step addTo(Step step) {
        Step[] changed = {step};
        boolean hasMould = ofJob.get(ofJob.size() - 1)[MOULD] > 0;
        draw(ofTask, (name, units) -> changed[0] = changed[0].withNeeds(name, units), 0, 4, hasMould ? 0 : 3);
        return changed[0];
    }

    int ofProcessing(int resource, int stage, int job, int task) {
        return ofStage.get(stage)[resource] + ofJob.get(job)[resource] + ofTask.get(task)[resource];
    }

    boolean areNeeded() {
        return Stream.of(ofStage, ofSetups, ofJob, ofTask)
                        .flatMap(List::stream)
                        .flatMapToInt(Arrays::stream)
                        .sum()
                > 0;
    }

    int ofSetup(int resource, int stage) {
        return ofSetups.get(stage)[resource];
    }

    boolean isClosed(int resource, int moment) {
        return closed[resource].cover(moment);
    }

    int count(int resource) {
        return count[resource];
    }

    int there(int resource, int moment) {
        return count[resource] - (away[resource].cover(moment) ? 1 : 0);
    }
}
