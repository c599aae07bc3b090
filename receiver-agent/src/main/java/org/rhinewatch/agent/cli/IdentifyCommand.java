package org.rhinewatch.agent.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.rhinewatch.agent.notice.Problem;
import org.rhinewatch.core.identity.Country;
import org.rhinewatch.core.identity.CountryRules;
import org.rhinewatch.core.identity.LinkKind;
import org.rhinewatch.core.identity.Reading;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code rhinewatch identify}. */
@Command(
        name = "identify",
        description = "Explains an ATIS code, call sign, MMSI or ENI by the standard country rules. Needs no server.",
        footer = {"", "Examples:", "  rhinewatch identify 9244038075", "  rhinewatch identify dc 6580"})
public final class IdentifyCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            arity = "1..*",
            paramLabel = "TEXT",
            description = "One identifier; case, spaces and hyphens are ignored")
    private List<String> words = new ArrayList<>();

    public IdentifyCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        String text = String.join(" ", words);
        List<Reading> readings = Reading.of(text, CountryRules.STANDARD);
        if (readings.isEmpty()) {
            throw Problem.failure("'" + text + "' is no ATIS code (10 digits), MMSI (9), ENI (8) or call sign;"
                    + " only a server can look up a name or a part.");
        }
        readings.forEach(this::print);
        return 0;
    }

    private void print(Reading reading) {
        terminal.out().println(reading.kind().label() + " " + reading.value());
        Country country = reading.country();
        if (country != null) {
            print("Country", country.name(Locale.ENGLISH) + " (" + country + ")");
        }
        reading.callSigns().forEach(callSign -> print(LinkKind.CALLSIGN.label(), callSign));
        reading.codes().forEach(code -> print(LinkKind.ATIS.label(), code));
        reading.remarks().forEach(remark -> terminal.out().println("  " + remark));
    }

    private void print(String label, Object value) {
        terminal.out().printf("  %-10s %s%n", label, value);
    }
}
