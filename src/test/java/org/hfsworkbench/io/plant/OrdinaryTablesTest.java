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
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as planners keep them, which must be neither refused nor misread. */
class OrdinaryTablesTest {
    @TempDir
    Path folder;

    private static Exit solve(Object file, String options) {
        return Hfs.run("solve {} --json " + options, Samples.TABLE_FAULTS.resolve(file.toString()));
    }

    private Path table(String name, String rows) {
        return Samples.write(folder.resolve(name + ".csv"), rows.replace('/', '\n'));
    }

    /** The makespans are sums that can be done in the head. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "hours-hmm/jobs.csv | --machines 1,1 --unit hours --begin 2027-01-04T06:00 | 2.25 | ``",
                "hours-hmm/jobs.csv | --machines 1,1 | 135 | give --unit",
                "due-stage/jobs.csv | --machines 1,1 | 30 | ignored the column 'Due'",
                "dash/jobs.csv | --machines 1,1 | 20 | ``",
                "rate.xlsx | `` | 63.333 | rounded to three",
                "idle-family | `` | 30 | no job has today: red",
                "near-column | `` | 55 | ignored the columns 'Color', 'Line'",
                "yes-only | `` | 60 | write 'no' in a column for each",
                "family-case.json | `` | 110 | 'Nuts'; did you mean 'nuts'?",
                "family201.json | `` | 1 | past the limit of 200 characters: J1"
            })
    void eachIsSolvedWithTheWarningThatItNeeds(String name, String options, String makespan, String warning) {
        Exit exit = solve(name, options).ok();
        assertThat(exit.json().get("makespan").asText()).isEqualTo(makespan);
        assertThat(exit.complaints()).contains(warning).matches(err -> err.isEmpty() == warning.isEmpty());
    }

    @Test
    void aQuantityOrADueDateNeverBecomesAStage() {
        assertThat(solve("qty-stage/jobs.csv", "--machines 1,1,1").expect(2).err())
                .contains("stages of [Qty, Cut, Weld], but [Qty] looks like no time");
        assertThat(solve("qty-stage/jobs.csv", "--machines 1,1")
                        .ok()
                        .json()
                        .get("makespan")
                        .asInt())
                .isEqualTo(55);
        assertThat(solve("due-stage/jobs.csv", "--machines 1,1,1").expect(2).err())
                .contains("[Cut, Weld]");
        assertThat(solve(table("a", "Job,Cut,Ship/A,10,4.1.27"), "--machines 1,1")
                        .expect(2)
                        .err())
                .contains("[Cut]");
        assertThat(solve(table("b", "Job,Trays,Cut,Paint/A,500,10,"), "--machines 1,1")
                        .ok()
                        .err())
                .contains("took [Trays, Cut] as the stages, and not [Paint]");
    }

    @Test
    void roundingIsSaidOnceAndNeverMakesASkip() {
        assertThat(solve(table("a", "Job,Cut,Weld/A,0.66666,0:00:20"), "--machines 1,1")
                        .ok())
                .satisfies(
                        exit -> assertThat(exit.err()).containsOnlyOnce("rounded"),
                        exit -> assertThat(exit.json().get("makespan").asInt()).isOne());
        assertThat(solve(table("b", "Job,Cut/A,0.0004"), "--machines 1")
                        .expect(2)
                        .err())
                .contains("rounded to 0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan.json", "plan.csv", "plan.xlsx"})
    void aPlanRemembersTheUnitThatItsTablesWereReadIn(String name) {
        Path shop = Samples.TABLE_FAULTS.resolve("hours-hmm/jobs.csv");
        Hfs.run("solve {} --machines 1,1 --unit hours --out {}", shop, folder.resolve(name))
                .ok();
        assertThat(Hfs.run("verify {} {} --machines 1,1", shop, folder.resolve(name))
                        .ok()
                        .out())
                .contains("makespan 2.25");
        Hfs.run(
                        "verify {} {} --machines 1,1 --begin 2027-01-04T06:00 --out {}",
                        shop,
                        folder.resolve(name),
                        folder.resolve("clock.csv"))
                .ok();
        assertThat(Samples.read(folder.resolve("clock.csv"))).contains("2027-01-04 08:15");
        assertThat(Hfs.run("solve {} --start {} --machines 1,1", shop, folder.resolve(name))
                        .ok()
                        .out())
                .contains("makespan     2.25");
    }

    @Test
    void aDashUnderAMachineIsAmbiguousUnlessTheStageIsSkipped() {
        table("machines", "Stage,Machine/Cut,Saw/Cut,Laser/Weld,Bay");
        table("jobs", "Job,Cut,Laser,Cut lag,Weld,Release/A,-,-,-,5,-");
        assertThat(solve(folder, "").ok().json().get("makespan").asInt()).isEqualTo(5);
        table("jobs", "Job,Cut,Laser,Weld/A,3,-,5");
        assertThat(solve(folder, "").expect(2).err()).contains("- is ambiguous");
    }

    /** Counting the rows of the idle product would make this look like a complete matrix, with 0 from B to A. */
    @Test
    void anIdleProductsRowsDoNotStandInForAMissingPair() {
        table("machines", "Stage,Machine/Cut,Saw");
        table("jobs", "Job,Cut/A,1/B,1");
        table("setups", "Stage,From,To,Time/Cut,A,B,5/Cut,C,A,5");
        assertThat(solve(folder, "").expect(2).err()).contains("from 'B' to 'A'");
    }

    @Test
    void aNameThatLooksLikeANumberSaysNothingOfTheDecimalMark() {
        assertThat(solve(table("a", "Job,Cut/\"1,5\",1.125"), "--machines 1")
                        .ok()
                        .json()
                        .get("makespan")
                        .asText())
                .isEqualTo("1.125");
    }

    @Test
    void aMatrixMayHaveRemarksAndFamiliesWithNoOrder() {
        table("machines", "Stage,Machine/Cut,Saw");
        table("jobs", "Job,Family,Cut/A,oak,1/B,pine,1");
        table("setups Cut", "From,oak,pine,teak,Remarks/oak,0,5,1,checked/pine,7,0,1,/teak,1,1,0,");
        Exit exit = solve(folder, "").ok();
        assertThat(exit.json().get("makespan").asInt()).isEqualTo(7);
        assertThat(exit.err()).contains("ignored the column 'Remarks'", "teak");
    }

    @Test
    void aTimeThatIsNotAvailableIsNoSkip() {
        assertThat(solve(Samples.write(folder.resolve("a.csv"), "Job,Cut\nA,1\nB,n/a"), "--machines 1")
                        .expect(2)
                        .err())
                .contains("not a time");
    }

    @Test
    void aComparisonsRunsRememberTheUnitToo() {
        Path shop = Samples.TABLE_FAULTS.resolve("hours-hmm/jobs.csv");
        Hfs.run("compare {} --machines 1,1 --unit hours --solvers sptch --out {}", shop, folder)
                .ok();
        Hfs.run("verify {} {} --machines 1,1", shop, folder.resolve("runs/001-jobs/001-sptch-1.json"))
                .ok();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Job,Turn,Grind ID/A,1,2 | 3 | looks like no time",
                "Job,Brush,Weld,Rush/A,1,2,N | 3 | column 'Rush'",
                "Job,Cut,Weld,Bin/A,1,1,-/B,1,1,-/C,1,1,12 | 4 | and not [Bin]"
            })
    void aDoubtfulColumnGetsAWarningWhereOnlyOneReadingFits(String rows, int makespan, String warning) {
        Exit exit = solve(table("a", rows), "--machines 1,1").ok();
        assertThat(exit.json().get("makespan").asInt()).isEqualTo(makespan);
        assertThat(exit.err()).contains(warning);
    }

    @Test
    void aMatrixMayHaveACaptionBesideItsFamilies() {
        table("machines", "Stage,Machine/Cut,Saw");
        table("jobs", "Job,Family,Cut/A,oak,1/B,pine,1");
        table("setups Cut", ",,oak,pine/From,oak,0,5/From,pine,7,0");
        assertThat(solve(folder, "").ok().json().get("makespan").asInt()).isEqualTo(7);
    }
}
