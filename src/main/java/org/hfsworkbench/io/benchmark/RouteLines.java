package org.hfsworkbench.io.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hfsworkbench.io.file.Format;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.problem.JobBuilder;
import org.hfsworkbench.problem.Step;

/** The layouts that give each job's route on a line: the OR-Library's job shop, and the flexible job shop. Each machine is a stage. */
record RouteLines(NumberLines lines, int jobs, int machines) {
    /** Of a file whose header has two numbers, as Carlier's has too. A damaged file goes by its first line, so that its reader can name the fault. */
    Format recognise() throws IOException {
        List<double[]> rows = lines.peek(Math.max(jobs, machines + 1) + 1);
        boolean isCarlier = rows.size() == machines + 1
                && rows.get(0).length == machines
                && rows.stream().skip(1).allMatch(row -> row.length == jobs);
        if (isCarlier || rows.isEmpty()) {
            return Format.CARLIER;
        }
        long asPairs = rows.stream().takeWhile(this::isPairs).count();
        long asSteps =
                rows.stream().takeWhile(row -> flexibleFault(row).isEmpty()).count();
        if (asPairs == jobs && asSteps == jobs) {
            throw lines.complaint(
                    "the file reads both as a job shop and as a flexible one; name the layout with --format jobshop or --format fjsp");
        } else if (Math.max(asPairs, asSteps) < jobs && rows.get(0).length == machines) {
            return Format.CARLIER;
        }
        return asSteps > asPairs
                ? Format.FJSP
                : asPairs > 0 || rows.get(0).length == 2 * machines ? Format.JOBSHOP : Format.CARLIER;
    }

    private boolean isPairs(double[] row) {
        return row.length == 2 * machines && IntStream.range(0, machines).allMatch(step -> row[2 * step] < machines);
    }

    private static String machine(double fromOne) {
        return "M" + (long) fromOne;
    }

    private void addMachines(InstanceBuilder shop) {
        IntStream.rangeClosed(1, machines)
                .forEach(number -> shop.stage(machine(number), 1).machineName(0, machine(number)));
    }

    void readJobShop(InstanceBuilder shop) throws IOException {
        List<double[]> rows = new ArrayList<>();
        while (rows.size() < jobs) {
            double[] row = lines.times(lines.next(2 * machines, "the machines and times of job " + (rows.size() + 1)));
            if (!isPairs(row)) {
                throw lines.complaint("a machine's number is above " + (machines - 1)
                        + "; in this layout each time follows its machine, which counts from 0");
            }
            rows.add(row);
        }
        boolean isFlowShop =
                rows.stream().allMatch(row -> IntStream.range(0, machines).allMatch(step -> row[2 * step] == step));
        addMachines(shop);
        for (int job = 0; job < jobs; job++) {
            double[] row = rows.get(job);
            JobBuilder added = shop.job(
                    "J" + (job + 1),
                    IntStream.range(0, isFlowShop ? machines : 0)
                            .mapToDouble(step -> row[2 * step + 1])
                            .toArray());
            IntStream.range(0, isFlowShop ? 0 : machines)
                    .forEach(step -> added.step(Step.at(machine(row[2 * step] + 1), row[2 * step + 1])));
        }
    }

    /** Empty if the line is a count of steps, and for each a count and that many pairs of a machine and a time. */
    private Optional<String> flexibleFault(double[] row) {
        int at = 1;
        for (int step = 1; step <= row[0]; step++) {
            if (at == row.length || row[at] < 1 || at + 2 * row[at] >= row.length) {
                return Optional.of("step " + step + " has no machine, or the line ends within it");
            }
            Set<Double> named = new HashSet<>();
            for (int end = at + 2 * (int) row[at++]; at < end; at += 2) {
                if (row[at] < 1 || row[at] > machines || !named.add(row[at])) {
                    return Optional.of("step " + step + " names machine " + (long) row[at]
                            + " twice, or that is not one from 1 to " + machines);
                }
            }
        }
        return row[0] > 0 && at == row.length
                ? Optional.empty()
                : Optional.of("the line does not hold the " + (long) row[0] + " steps that it promises");
    }

    void readFlexible(InstanceBuilder shop) throws IOException {
        addMachines(shop);
        for (int job = 1; job <= jobs; job++) {
            double[] row = lines.times(lines.next());
            lines.checked(row, row.length, "the steps of job " + job);
            flexibleFault(row).ifPresent(fault -> {
                throw lines.complaint(fault + "; mend the line, or name the layout with --format");
            });
            JobBuilder added = shop.job("J" + job);
            for (int at = 1; at < row.length; ) {
                Map<String, Double> times = new LinkedHashMap<>();
                for (int end = at + 2 * (int) row[at++]; at < end; at += 2) {
                    times.put(machine(row[at]), row[at + 1]);
                }
                try {
                    added.step(Step.on(times));
                } catch (InputException e) {
                    throw lines.complaint(String.valueOf(e.getMessage()));
                }
            }
        }
    }
}
