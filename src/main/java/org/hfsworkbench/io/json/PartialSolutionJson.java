package org.hfsworkbench.io.json;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hfsworkbench.io.stored.PartialSolution;
import org.hfsworkbench.io.stored.StoredResult;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Limits;
import org.hfsworkbench.problem.NamedOperation;

/** A result's keys {@code sequences}, {@code order} and {@code rule}. Beside operations they are another program's own, so their faults wait. */
final class PartialSolutionJson {
    private final List<NamedOperation> operations = new ArrayList<>();
    private final List<String> order = new ArrayList<>();
    private Optional<String> rule = Optional.empty();
    private Optional<InputException> fault = Optional.empty();

    void read(JsonCursor json) throws IOException {
        switch (json.key()) {
            case "rule" ->
                rule = expect(json, json.isText(), "the rule's name in quotes") ? Optional.of(json.text()) : rule;
            case "order" -> readJobs(json, order::add);
            default -> readStages(json);
        }
    }

    /** By name in an object, or in a list. */
    private void readStages(JsonCursor json) throws IOException {
        boolean named = json.isObject();
        if (expect(json, named || json.isList(), "a list of the stages' sequences")) {
            for (int number = 1; named ? json.nextKey() : json.nextElement(); number++) {
                readMachines(json, named ? json.key() : PartialSolution.stageAt(number));
            }
        }
    }

    /** A stage's one machine needs no brackets of its own. */
    private void readMachines(JsonCursor json, String stage) throws IOException {
        boolean named = json.isObject();
        if (expect(json, named || json.isList(), "a list of the machines' sequences")) {
            for (int number = 1; named ? json.nextKey() : json.nextElement(); number++) {
                String machine = named ? json.key() : json.isList() ? Integer.toString(number) : "1";
                Consumer<String> add = job -> operations.add(PartialSolution.untimed(job, stage, machine, !named));
                if (named || json.isList()) {
                    readJobs(json, add);
                } else {
                    readJob(json, add);
                }
            }
        }
    }

    private void readJobs(JsonCursor json, Consumer<String> jobs) throws IOException {
        if (expect(json, json.isList(), "a list of jobs")) {
            while (json.nextElement()) {
                readJob(json, jobs);
            }
        }
    }

    private void readJob(JsonCursor json, Consumer<String> jobs) throws IOException {
        boolean isName = json.isText() || (json.isNumber() && json.number() == (int) json.number());
        if (expect(
                json,
                isName && operations.size() + order.size() < Limits.JOBS + Limits.OPERATIONS,
                "a job's name or number")) {
            jobs.accept(json.name());
        }
    }

    private boolean expect(JsonCursor json, boolean found, String expected) throws IOException {
        if (!found) {
            fault = fault.or(() -> Optional.of(json.complaint("write " + expected + " here")));
            json.skip();
        }
        return found;
    }

    boolean isGiven() {
        return !operations.isEmpty() || !order.isEmpty();
    }

    void addTo(StoredResult.Draft result) {
        if (fault.isPresent()) {
            throw fault.get();
        }
        result.operations.addAll(operations);
        if (operations.isEmpty()) {
            result.order.addAll(order);
        } else if (!order.isEmpty()) {
            result.doubts.add("the 'order' is not checked, as there are 'sequences' too");
        }
        rule.ifPresent(name -> result.texts.put("rule", name));
    }
}
