package org.rhinewatch.agent.receiver;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.rhinewatch.core.frame.Atis;
import org.rhinewatch.core.frame.Dsc;
import org.rhinewatch.core.frame.Transmission;
import org.rhinewatch.core.json.Json;

/** Real channel 70 audio from another country's receiver, chopped by its squelch. */
class OffAirTest {
    @Test
    void knownCallsAreReadAndNoneHasAnImpossibleLayout() {
        int known = 0;
        List<JsonNode> missed = new ArrayList<>();
        for (Recording clip : Recording.offAir()) {
            List<Recording.Heard> heard = clip.receive();
            List<Dsc> calls = new ArrayList<>(Recording.bodies(heard, Dsc.class));
            assertThat(calls).allMatch(call -> call.call().isPresent());
            assertThat(Recording.bodies(heard, Atis.class)).isEmpty();
            for (JsonNode expected : clip.expected().get("calls")) {
                known++;
                Dsc sent = Json.read(expected, Dsc.class);
                calls.stream()
                        .filter(call -> call.symbols().equals(sent.symbols())
                                && Objects.equals(call.expansion(), sent.expansion()))
                        .findFirst()
                        .ifPresentOrElse(calls::remove, () -> missed.add(expected));
            }
        }
        assertThat(known - missed.size()).isGreaterThanOrEqualTo(155);
        assertThat(missed).noneMatch(call -> call.get("found_by").asText().equals("two-decoders"));
    }

    @Test
    void clipWithDscInItAccusesNobody() {
        int withDsc = 0;
        for (Recording clip : Recording.offAir()) {
            List<Recording.Heard> heard = clip.receive();
            List<Transmission> transmissions = Recording.bodies(heard, Transmission.class);
            assertThat(transmissions).extracting(Transmission::content).doesNotContain(Transmission.Content.CARRIER);
            if (!clip.expected().get("calls").isEmpty()
                    || transmissions.stream().anyMatch(Transmission::dscSeen)) {
                withDsc++;
                assertThat(transmissions)
                        .as(clip.expected().toString())
                        .isNotEmpty()
                        .extracting(Transmission::content)
                        .doesNotContain(Transmission.Content.VOICE);
            }
        }
        assertThat(withDsc).isGreaterThan(150);
    }

    /** These were labelled by a model, from their spectrograms. */
    @Test
    void clipsInWhichSomeonePlainlySpeaksAreVoice() {
        Set<String> spoken =
                Set.of("clip-004.wav", "clip-010.wav", "clip-030.wav", "clip-073.wav", "clip-092.wav", "clip-102.wav");

        assertThat(Recording.offAir().stream()
                        .filter(clip ->
                                spoken.contains(clip.expected().get("file").asText())))
                .hasSize(spoken.size())
                .allSatisfy(clip -> assertThat(Recording.bodies(clip.receive(), Transmission.class))
                        .extracting(Transmission::content)
                        .contains(Transmission.Content.VOICE));
    }
}
