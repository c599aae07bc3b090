package org.rhinewatch.agent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rhinewatch.agent.Run;

class IdentifyCommandTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            9244041234       | Netherlands (NL); Call sign  PD1234; MMSI 244041234
            ATIS 9 211-020017| Germany (DE); Call sign  DB0017
            9219012345       | Denmark (DK); 9 and the MMSI 219012345
            9261034000       | Call sign  SPC4000
            9999999999       | 999 is no country's MID
            1244041234       | does not start with 9
            ot 5005          | Call sign OT5005; Belgium (BE); ATIS code  9205205005
            PBAA             | no series that gives a code
            244041234        | ship; ATIS code  9244041234; PD1234 gives the same code
            2111240          | ENI 02111240; MMSI 002111240; coast station
            04000017         | Issued by: Germany
            """)
    void identifierIsExplainedByItsFormAlone(String typed, String parts) {
        Run run = Run.of(Stream.concat(Stream.of("identify"), Stream.of(typed.split(" ")))
                .toArray());
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains(parts.split("; "));
    }

    @Test
    void nameNeedsAServer() {
        Run run = Run.of("identify", "Stella Maris");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("only a server can look up a name");
    }
}
