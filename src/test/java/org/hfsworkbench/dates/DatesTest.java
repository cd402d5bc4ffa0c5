package org.hfsworkbench.dates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDateTime;
import java.util.Optional;
import org.hfsworkbench.problem.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2027-01-14T06:00 | 2027-01-14T06:00",
                "2027-01-14 6:00:30.5 | 2027-01-14T06:00:30.5",
                "2027/1/14 | 2027-01-14T00:00",
                "14.01.2027 06:00 | 2027-01-14T06:00",
                "4.1.27 | 2027-01-04T00:00",
                "1/14/2027 6:00 AM | 2027-01-14T06:00",
                "1/14/27 12:15\u202Fam | 2027-01-14T00:15",
                "14/1/2027, 12 PM | 2027-01-14T12:00",
                "5/5/2027 24:00 | 2027-05-06T00:00",
                "14-01-2027 | 2027-01-14T00:00",
                "14-Jan-27 18:00 | 2027-01-14T18:00",
                "January 14, 2027 6:00 p.m. | 2027-01-14T18:00"
            })
    void readsWhatCanMeanOnlyOneMoment(String text, LocalDateTime moment) {
        assertThat(Dates.parse(text)).isEqualTo(moment);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1/4/2027",
                "27-01-14",
                "30.02.2027",
                "13/13/2027",
                "2027-01-14T06:00Z",
                "2027-01-14 06:00+01:00",
                "1/14/2027 13:00 PM",
                "2027-01-14 6",
                "14 Foo 2027",
                "1899-12-30T06:00"
            })
    void refusesTheRest(String text) {
        assertThatThrownBy(() -> Dates.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(text);
    }

    @Test
    void anOrderSettlesADoubtAndRefusesADateAgainstIt() {
        assertThat(Dates.parse("1/4/2027", Optional.of(Dates.Order.DAY_FIRST))).isEqualTo("2027-04-01T00:00");
        assertThat(Dates.parse("1/4/2027", Optional.of(Dates.Order.MONTH_FIRST)))
                .isEqualTo("2027-01-04T00:00");
        assertThatThrownBy(() -> Dates.parse("14/1/2027", Optional.of(Dates.Order.MONTH_FIRST)))
                .hasMessageContaining("write all dates in one way");
    }
}
