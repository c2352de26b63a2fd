package org.gradewatch.standards.working;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MessageTest {
    @Test
    void quantitiesAndDatesStayDataAndAllElseBecomesText() {
        Message message =
                Message.of("{} had {mean} on {tested}.", "S-1", Quantity.psi(1234.5678), LocalDate.of(2026, 3, 4));

        assertThat(message.template()).isEqualTo("S-1 had {mean_psi} on {tested_date}.");
        assertThat(message.quantities()).isEqualTo(Map.of("mean_psi", 1234.5678, "tested_date", "2026-03-04"));
        assertThat(message.text()).isEqualTo("S-1 had 1,235 psi on 2026-03-04.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{mean_psi}", "{}", "{{", "}", "{{mean_psi}}", "$1 \\ %s", "{mean_psi:figure"})
    void aUsersTextStaysAsTypedHoweverOftenItIsQuoted(String typed) {
        Message once = Message.of("{}{mean}{}", typed, Quantity.psi(5000), typed);

        assertThat(Message.joined(typed, List.of(once, Message.plain(typed)))
                        .then(typed)
                        .text())
                .isEqualTo(typed + "5,000 psi" + typed.repeat(4));
    }

    @Test
    void splicedMessagesKeepTheirOwnFiguresUnderOneName() {
        Message three = Message.joined(
                ", ",
                Stream.of(1, 2, 3)
                        .map(n -> Message.of("{size}", Quantity.inches(n)))
                        .toList());

        assertThat(Message.of("{size}, {}; {}.", Quantity.inches(9), three, three)
                        .text())
                .isEqualTo("9 in., 1 in., 2 in., 3 in.; 1 in., 2 in., 3 in.");
    }

    @Test
    void aTemplateAndItsValuesMustMatch() {
        assertThatThrownBy(() -> Message.of("{} and {}", 1)).hasMessageContaining("too few");
        assertThatThrownBy(() -> Message.of("{}", 1, 2)).hasMessageContaining("too many");
    }

    @Test
    void onlyAMessageWithAQuantityIsStoredBesideItsTextAndAWaiverKeepsIt() {
        Message low = Message.of("Only {mean}.", Quantity.psi(900));

        assertThat(Diagnostic.failed("few", "7.1", Message.of("{} pieces.", 3)).wording())
                .isNull();
        assertThat(Diagnostic.failed("low", "7.1", low).waived().wording()).isEqualTo(low);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cell_cap | Cap set by each size
            sample_size_mor_edge | Sample size, edgewise bending strength
            claim_compression_perp_flat | Claimed value, flatwise compression perpendicular
            new_moisture_missing | New pieces: moisture missing
            newer_than_suspicion | Newer than the suspected shift""")
    void aDiagnosticHasAPlainLabel(String name, String label) {
        assertThat(Labels.ofCheck(name)).isEqualTo(label);
    }
}
