package org.rhinewatch.agent;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import org.rhinewatch.agent.cli.Terminal;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.FrameJson;

/** A command that has run in this process. */
public record Run(int status, String out, String err) {
    public static Run of(Object... arguments) {
        return withInput(new byte[0], arguments);
    }

    public static Run withInput(byte[] input, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Terminal terminal =
                new Terminal(new ByteArrayInputStream(input), new PrintWriter(out), new PrintWriter(err), false);
        int status = AgentMain.run(
                terminal, Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Run(status, out.toString(), err.toString());
    }

    public List<Frame> frames() {
        return out.lines().map(FrameJson::read).toList();
    }

    public List<String> codes() {
        return Examples.codesIn(frames());
    }
}
