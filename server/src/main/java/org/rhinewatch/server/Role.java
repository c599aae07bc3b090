package org.rhinewatch.server;

import java.util.Arrays;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The jobs that a server process can take on. */
public enum Role {
    STREAMS,
    INGEST,
    WEB;

    static final class Named implements ITypeConverter<Role> {
        @Override
        public Role convert(String text) {
            return Arrays.stream(values())
                    .filter(role -> role.name().equalsIgnoreCase(text.strip()))
                    .findFirst()
                    .orElseThrow(() -> new TypeConversionException("'" + text + "' is not streams, ingest or web"));
        }
    }
}
