package org.hfsworkbench.io.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.hfsworkbench.io.file.Format;
import org.hfsworkbench.io.file.TextFile;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Limits;
import org.hfsworkbench.problem.TimeList;

/** Reads the published text layouts, which docs/formats.md describes. The header's shape tells them apart. */
@Internal
public final class BenchmarkReader {
    private static final int TAILLARD_HEADER = 5;
    private static final int MOST_INSTANCES = 1000;

    private final NumberLines lines;
    private final String name;
    private int jobs;
    private int stages;

    private BenchmarkReader(NumberLines lines, String name) {
        this.lines = lines;
        this.name = name;
    }

    public static List<Instance> read(Path file, Format format) {
        return TextFile.read(file, in -> new BenchmarkReader(new NumberLines(in), TextFile.stem(file)).readAll(format));
    }

    private List<Instance> readAll(Format format) throws IOException {
        double[] header = lines.next();
        if (format == Format.TAILLARD || (format == Format.AUTO && header.length == TAILLARD_HEADER)) {
            return readTaillard(header);
        }
        if (header.length == 0 || header.length > (format == Format.AUTO || format == Format.FJSP ? 3 : 2)) {
            throw lines.complaint(
                    "this is no known layout; a benchmark file begins with the numbers of jobs and stages");
        }
        jobs = lines.count(header[0], Limits.JOBS, "jobs");
        stages = lines.count(
                header.length > 1 ? header[1] : lines.next(1, "the number of stages")[0], Limits.STAGES, "stages");
        InstanceBuilder shop = Instance.builder(name);
        RouteLines routes = new RouteLines(lines, jobs, stages);
        Format layout = format != Format.AUTO || header.length == 1
                ? format
                : header.length == 3 ? Format.FJSP : routes.recognise();
        if (layout == Format.JOBSHOP) {
            routes.readJobShop(shop);
        } else if (layout == Format.FJSP) {
            routes.readFlexible(shop);
        } else if (layout == Format.CARLIER) {
            addStages(shop, lines.next(stages, "the machine counts"));
            addJobsFromStageRows(shop);
        } else {
            readJobRows(shop, format);
        }
        if (lines.next().length > 0) {
            throw lines.complaint(
                    "there are more numbers than the header promises; mend the header, or name the layout with --format");
        }
        return List.of(shop.build());
    }

    private List<Instance> readTaillard(double[] firstHeader) throws IOException {
        List<InstanceBuilder> shops = new ArrayList<>();
        for (double[] header = firstHeader; shops.isEmpty() || header.length > 0; header = lines.next()) {
            lines.checked(header, TAILLARD_HEADER, "the header (jobs, stages, seed, upper and lower bound)");
            Limits.require(shops.size() + 1L, MOST_INSTANCES, "instances in a file");
            jobs = lines.count(header[0], Limits.JOBS, "jobs");
            stages = lines.count(header[1], Limits.STAGES, "stages");
            InstanceBuilder shop = Instance.builder(name);
            IntStream.rangeClosed(1, stages).forEach(stage -> shop.stage("S" + stage, 1));
            addJobsFromStageRows(shop);
            shops.add(shop);
        }
        return IntStream.range(0, shops.size())
                .mapToObj(i -> shops.get(i)
                        .name(shops.size() == 1 ? name : name + "-" + (i + 1))
                        .build())
                .toList();
    }

    /** Both layouts have rows of g numbers: a hybrid shop has n + 1 and ends, a flow shop has n and then its setups. */
    private void readJobRows(InstanceBuilder shop, Format format) throws IOException {
        List<double[]> rows = new ArrayList<>();
        while (rows.size() < jobs) {
            rows.add(lines.times(lines.next(stages, "row " + (rows.size() + 1) + " of the times")));
        }
        double[] following = lines.times(lines.next());
        double[] afterThat = lines.times(lines.next());
        if (format == Format.HYBRID || (format == Format.AUTO && afterThat.length == 0)) {
            rows.add(lines.checked(following, stages, "the last job's times"));
            if (afterThat.length > 0) {
                throw lines.complaint("there are more rows than the header promises; mend the header");
            }
            addStages(shop, rows.remove(0));
        } else {
            lines.count(jobs, Limits.MATRIX_SIDE, "jobs with setup matrices");
            readSetupMatrices(shop, new ArrayDeque<>(List.of(following, afterThat)));
        }
        IntStream.range(0, jobs).forEach(job -> shop.job("J" + (job + 1), rows.get(job)));
    }

    private void readSetupMatrices(InstanceBuilder shop, Deque<double[]> readAhead) throws IOException {
        for (int stage = 1; stage <= stages; stage++) {
            TimeList matrix = new TimeList();
            for (int row = 1; row <= jobs; row++) {
                double[] line = readAhead.isEmpty() ? lines.times(lines.next()) : readAhead.remove();
                Arrays.stream(lines.checked(line, jobs, "row " + row + " of the setups of stage " + stage))
                        .forEach(matrix::add);
            }
            shop.stage("S" + stage, 1).setup(matrix);
        }
    }

    private void addStages(InstanceBuilder shop, double[] machines) {
        for (int stage = 0; stage < stages; stage++) {
            shop.stage(
                    "S" + (stage + 1), lines.count(machines[stage], Limits.MACHINES_PER_STAGE, "machines at a stage"));
        }
    }

    private void addJobsFromStageRows(InstanceBuilder shop) throws IOException {
        List<double[]> rows = new ArrayList<>();
        while (rows.size() < stages) {
            rows.add(lines.times(lines.next(jobs, "the times of stage " + (rows.size() + 1))));
        }
        IntStream.range(0, jobs)
                .forEach(job -> shop.job(
                        "J" + (job + 1),
                        rows.stream().mapToDouble(row -> row[job]).toArray()));
    }
}
