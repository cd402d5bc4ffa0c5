package org.hfsworkbench.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FamilyNamesTest {
    @ParameterizedTest
    @CsvSource({
        "white, whte, true",
        "white, White, true",
        "chocolate, chocolte, true",
        "white, whte whte, true",
        "black, blank blank black, false",
        "white, red, false",
        "green, grey, false",
        "RAL 9010, RAL 9016, false",
        "A, B, false",
        "Grade-A, Grade-B, false"
    })
    void onlyWhatLooksLikeASlipIsRefused(String ofJob, String inSetups, boolean refused) {
        List<String> mentions = inSetups.startsWith("RAL") ? List.of(inSetups) : List.of(inSetups.split(" "));
        FamilyNames names = new FamilyNames(List.of(ofJob), List.of(), mentions);
        assertThat(names.withoutOrders()).containsExactly(mentions.get(0));
        assertThat(names.misspelt().containsKey(mentions.get(0))).isEqualTo(refused);
    }
}
