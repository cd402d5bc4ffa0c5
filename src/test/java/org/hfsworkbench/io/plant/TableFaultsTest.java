package org.hfsworkbench.io.plant;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.hfsworkbench.cli.Hfs;
import org.hfsworkbench.testing.Exit;
import org.hfsworkbench.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables that have an obvious reading and a wrong one. In the texts, {@code |} ends a line. */
class TableFaultsTest {
    @TempDir
    Path folder;

    private static Exit solve(Object shop) {
        return Hfs.run("solve {} --json", Samples.TABLE_FAULTS.resolve(shop.toString()));
    }

    private void table(String name, String rows) {
        Samples.write(folder.resolve(name + ".csv"), rows.replace('|', '\n'));
    }

    @ParameterizedTest
    @CsvSource({"revisit-read-as-alternative, 85", "two-operations-merged, 65"})
    void aSecondOperationAtAStageIsNotTakenForAnotherMachine(String name, int makespan) {
        assertThat(solve(name).ok().json().get("makespan").asInt()).isEqualTo(makespan);
    }

    @Test
    void aNumberThatAllRowsShareTellsNothingAndAColumnThatDiffersIsNamed() {
        table(
                "jobs",
                "Job,Sequence,Operation,Work center,Machine,Time|A,0,Rough,Mill,M1,20|A,0,Finish,Mill,M2,40|A,0,Box,Pack,P,5");
        assertThat(solve(folder).ok().json().get("makespan").asInt()).isEqualTo(65);
        table("jobs", "Job,Line,Work center,Machine,Time|A,10,Mill,M1,20|A,20,Mill,M2,40");
        assertThat(solve(folder).ok().err()).contains("differ in 'Line'");
    }

    @Test
    void oneSequenceNumberMakesRowsAlternativesWhereverTheyStand() {
        table("jobs", "Job,Sequence,Stage,Machine,Time|A,1,Wash,W1,20|A,2,Coat,C,40|A,1,Wash,W2,25");
        assertThat(solve(folder).ok().json().get("makespan").asInt()).isEqualTo(60);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "Job,Stage,Time,Lag|A,Turn,60,|A,Plate,0,2880|A,Pack,30, # 2970",
                "Job,Stage,Time,Lag|A,Order,0,100|A,Ship,0,20|A,Pack,30, # 150",
                "Job,Stage,Time,Lag,Max lag|A,Turn,60,5,5|A,Plate,0,100,|A,Pack,30,, # 195"
            })
    void theLagOfAStepOfNoTimeHolds(String jobs, int makespan) {
        table("jobs", jobs);
        assertThat(solve(folder).ok().json().get("makespan").asInt()).isEqualTo(makespan);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "lag-on-zero-time-step # only its lag holds: A at Plating",
                "empty-shifts # work day and night",
                "blank-family # no order has a family",
                "shift-8-to-430 # after 20.5 hours; write 16:30",
                "shift-8-to-430 # 102.5 hours a week on Bench",
                "short-friday-overlap # overlaps an earlier row's",
                "overtime-machine-row # no shift on Mon-Fri",
                "overtime-machine-row # 4 hours a week on Bench",
                "shift-to-2359 # from 23:59 to 24:00 closed"
            })
    void whatIsLikelyMeantOtherwiseIsNamed(String name, String message) {
        assertThat(solve(name).err()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "*,Mon-Fri,06:00,14:00|*,Mon-Fri,14:00,22:00|*,Mon-Fri,22:00,06:00 # 120 hours a week on Saw, Laser # ''",
                "*,Mon-Fri,06:00,24:00|Laser,Mon-Sat,06:00,2:00 AM # 90 hours a week on Saw; 120 hours a week on Laser # ''",
                "Saw,,18:00,06:00 # 84 hours a week on Saw; 168 hours a week on Laser # ''",
                "*,,06:00,13:59|*,,14:00,22:00 # hours a week # from 13:59 to 14:00 closed",
                "*,,06:00,06:00 # 168 hours a week # ''",
                "*,Mon-Fri,06:00,14:00|Saw,Mon-Fri,14:00,16:00 # 10 hours a week on Saw # works in none of those shifts",
                "*,Mon-Fri,8:00,12:30|*,Mon-Fri,1:00,4:30 # 40 hours a week # write 13:00 if the afternoon is meant",
                "'' # 1 order # work day and night"
            })
    void theReadingGivesEachMachinesHoursAndPlainShiftsGetNoWarning(String shifts, String hours, String warning) {
        table("jobs", "Job,Cut|A,5");
        table("machines", "Stage,Machine|Cut,Saw|Cut,Laser");
        table("settings", "Begin,2027-01-11 08:00");
        table("shifts", "Machine,Days,From,To|" + shifts);

        Exit exit = solve(folder).ok();

        assertThat(exit.err()).contains(hours);
        assertThat(exit.complaints()).contains(warning).matches(err -> err.isEmpty() == warning.isEmpty());
    }

    @Test
    void aWorkbookAmongAFoldersTablesIsNamed() {
        table("jobs", "Job,Stage,Time|A,Cut,5");
        Samples.write(folder.resolve("settings.xlsx"), "");
        assertThat(solve(folder).ok().err()).contains("settings.xlsx: ignored");
    }

    @Test
    void aWaitThatNothingFollowsIsNamed() {
        table("jobs", "Job,Stage,Time,Lag|A,Turn,60,|A,Plate,0,2880");
        assertThat(solve(folder).ok().err()).contains("its lag counts for nothing", "A at Plate");
    }
}
