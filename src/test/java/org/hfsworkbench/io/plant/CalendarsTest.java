package org.hfsworkbench.io.plant;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.hfsworkbench.cli.Hfs;
import org.hfsworkbench.testing.PlantFolder;
import org.hfsworkbench.testing.Samples;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holidays, extra shifts and time zones. 11 January 2027 is a Monday; Berlin's clocks change on 28 March and 31 October. */
class CalendarsTest {
    @TempDir
    private Path root;

    private PlantFolder plant;

    @BeforeEach
    void open() {
        plant = new PlantFolder(root)
                .write("machines", "Stage,Machine|Build,Bench")
                .write("settings", "Begin,2027-01-11 06:00");
    }

    @ParameterizedTest
    @CsvSource({"overtime-date-column, A Bench 15 08:00-18 16:00", "holiday-night-shift, A Bench 11 22:00-14 06:00"})
    void theFaultsOfTheLastReleaseAreCured(String name, String row) {
        plant.run(Samples.TABLE_FAULTS.resolve(name), "").ok();
        assertThat(plant.plan()).containsExactly(row);
    }

    @Test
    void aHolidayOrAnExtraShiftMayBeOneMachinesAndLeavesItsWeeklyShifts() {
        plant.write("machines", "Stage,Machine|Build,One|Build,Two")
                .write("shifts", "Machine,Days,Date,From,To|*,Mon-Fri,,06:00,14:00|Two,,2027-01-11,14:00,18:00")
                .write("holidays", "Date,Machine|2027-01-12,One")
                .write("jobs", "Job,Build,Machines|A,600,One|B,780,Two")
                .solve("");
        assertThat(plant.plan()).containsExactly("A One 11 06:00-13 08:00", "B Two 11 06:00-12 07:00");
    }

    @Test
    void anExtraShiftHoldsOnAHolidayAndAMachineWithNoShiftsLosesTheDay() {
        plant.write("holidays", "Date|2027-01-12")
                .write("jobs", "Job,Build|A,1200")
                .solve("");
        assertThat(plant.plan()).containsExactly("A Bench 11 06:00-13 02:00");
        plant.write("machines", "Stage,Machine|Build,Bench|Build,Spare")
                .write("jobs", "Job,Build,Machines|A,1200,Bench")
                .write("shifts", "Machine,Days,Date,From,To|Spare,,,06:00,22:00|Bench,,2027-01-12,08:00,12:00")
                .solve("");
        assertThat(plant.plan()).containsExactly("A Bench 11 06:00-12 10:00");
        plant.write("shifts", "Machine,Days,Date,From,To|*,,,06:00,22:00|*,,2027-01-12,08:00,12:00")
                .solve("");
        assertThat(plant.plan()).containsExactly("A Bench 11 06:00-12 12:00");
    }

    @Test
    void aResourceWithShiftsKeepsThePlantsHolidays() {
        plant.write("machines", "Stage,Machine,Needs|Build,Bench,Fitter")
                .write("resources", "Resource,Count|Fitter,1")
                .write("shifts", "Machine,From,To|Fitter,22:00,06:00")
                .write("holidays", "Date|2027-01-11")
                .write("jobs", "Job,Build|A,60")
                .solve("");
        assertThat(plant.plan()).containsExactly("A Bench 12 22:00-12 23:00");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "shifts # Machine,Days,Date,From,To|*,Sun,2027-01-16,08:00,12:00 # this date is a Sat",
                "shifts # Machine,Date,From,To|*,1/2/2027,08:00,12:00 # day or the month first",
                "holidays # Date|Easter # is not a date",
                "holidays # Date|2027-01-12 12:00 # whole day",
                "holidays # Date,Machine|2027-01-12,Bnech # did you mean 'Bench'",
                "settings # Begin,2027-01-11|Zone,Europe/Berln # did you mean 'Europe/Berlin'",
                "settings # Begin,2027-01-11|Zone,CST # no time zone"
            })
    void aFaultyCalendarIsRefusedWithItsCure(String table, String rows, String message) {
        assertThat(plant.write("jobs", "Job,Build|A,60")
                        .write(table, rows)
                        .run("")
                        .expect(2)
                        .err())
                .contains(table + ".csv, row", message);
    }

    @ParameterizedTest
    @CsvSource({
        // The night shift has seven hours in spring, and nine in autumn.
        "2027-03-27 22:00, 480, A Bench 27 22:00-28 23:00",
        "2027-10-30 22:00, 540, A Bench 30 22:00-31 06:00",
        "2027-10-30 22:00, 270, A Bench 30 22:00-31 02:30+02:00",
        "2027-10-30 22:00, 330, A Bench 30 22:00-31 02:30+01:00"
    })
    void shiftsFollowTheClockAndLengthsAreRealTime(String release, int time, String row) {
        plant.write("settings", "Begin,2027-01-11 06:00|Zone,Europe/Berlin")
                .write("shifts", "Machine,From,To|*,22:00,06:00")
                .write("jobs", "Job,Release,Build|A," + release + "," + time)
                .solve("");
        assertThat(plant.plan()).containsExactly(row);
    }

    @Test
    void aMomentWithAnOffsetIsReadAndAPlanRemembersItsZone() {
        Path shop = Samples.RESOURCES.resolve("faults/cells/time-zone-due");
        assertThat(plant.run(shop, "--zone Asia/Tokyo").ok().out()).contains("late orders  0 of 1");
        assertThat(plant.run(shop, "--zone America/New_York").ok().out()).contains("late by 300: due 2027-01-12 01:00");
        Stream.of("plan.csv", "plan.json")
                .forEach(plan -> assertThat(Hfs.run("verify {} {}", shop, root.resolve(plan))
                                .ok()
                                .out())
                        .contains("late by 300"));
    }

    @Test
    void aNowThatComesTwiceNeedsItsOffset() {
        plant.write("settings", "Begin,2027-10-30|Zone,Europe/Berlin").write("jobs", "Job,Build|A,60");
        assertThat(plant.run("--now 2027-10-31T02:30").expect(2).err()).contains("comes twice", "+02:00 or +01:00");
        plant.solve("--now 2027-10-31T02:30+02:00");
        assertThat(plant.plan()).containsExactly("A Bench 31 02:30+02:00-31 02:30+01:00");
    }

    @ParameterizedTest
    @ValueSource(strings = {"copy.json", "copy.xlsx"})
    void aConvertedShopKeepsItsZoneAndItsCalendar(String name) {
        plant.write("settings", "Begin,2027-03-26 06:00|Zone,Europe/Berlin")
                .write("shifts", "Machine,Days,From,To|*,Mon-Fri,06:00,14:00")
                .write("holidays", "Date|2027-03-29")
                .write("jobs", "Job,Build|A,540");
        Hfs.run("convert {} --out {}", plant.shop(), root.resolve(name)).ok();
        plant.run(root.resolve(name), "").ok();
        assertThat(plant.plan()).containsExactly("A Bench 26 06:00-30 07:00");
        assertThat(Samples.schemaErrors("result", Samples.read(root.resolve("plan.json"))))
                .isEmpty();
        if (name.endsWith("json")) {
            assertThat(Samples.schemaErrors("instance", Samples.read(root.resolve(name))))
                    .isEmpty();
        }
    }

    @Test
    void aDueDateIsShownAsItWasGiven() {
        plant.write("jobs", "Job,Build,Due|A,1200,2027-01-11|B,1200,2027-01-12 00:00");
        assertThat(plant.solve("").out()).contains("due 2027-01-11, ends", "due 2027-01-12 00:00, ends");
        assertThat(plant.workLists())
                .extracting(row -> row.get("Due"))
                .containsExactlyInAnyOrder("2027-01-11", "2027-01-12 00:00:00");
    }
}
