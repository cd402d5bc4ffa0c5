package org.hfsworkbench.bounds;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.problem.Calendar;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.MachineWithCalendar;
import org.hfsworkbench.problem.Routes;
import org.hfsworkbench.problem.Rules;
import org.hfsworkbench.problem.StartRule;

/** One machine that may run an operation, as if no other work were there. A time of {@link Calendar#NEVER} or more means that it fits nowhere. */
record Candidate(Rules rules, MachineWithCalendar on, int operation, int stage, int visit, int ownSetup) {
    static Stream<Candidate> of(Instance instance, int operation) {
        Routes routes = instance.routes();
        return routes.stages(operation)
                .boxed()
                .flatMap(stage -> IntStream.range(0, routes.centre(stage).machineCount())
                        .filter(machine -> routes.time(operation, stage, machine) > 0)
                        .mapToObj(machine -> new Candidate(
                                instance.rules(),
                                instance.rules().withCalendar(stage, machine),
                                operation,
                                stage,
                                routes.visit(operation, stage),
                                routes.setup(operation))));
    }

    /** For a job that is there at {@code done}, and an operation that may not end before {@code leastEnd}. */
    long start(long done, long leastEnd) {
        long arrival = Math.max(done + StartRule.leastWait(on.stage(), visit), rules.earliest(operation));
        long setUp = on.open()
                .after(on.stage().ready(on.machine()), (long) on.stage().leastSetup(visit) + ownSetup);
        MachineWithCalendar working = working();
        return working.fit(visit, Math.max(Math.max(arrival, setUp), working.startToEndAt(visit, leastEnd)));
    }

    long end(long done, long leastEnd) {
        return working().end(visit, start(done, leastEnd));
    }

    private MachineWithCalendar working() {
        return rules.withCalendarFor(operation, stage, on.machine());
    }

    /** When the machine and all that the operation needs are open. */
    Calendar open() {
        return working().open();
    }

    int time() {
        return on.stage().processing(visit, on.machine());
    }

    String machineName() {
        return on.stage().machineName(on.machine());
    }
}
