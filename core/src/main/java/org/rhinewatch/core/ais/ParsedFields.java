package org.rhinewatch.core.ais;

import java.util.LinkedHashMap;
import java.util.Map;

/** The fields that a frame's JSON shows beside its raw message, in the order of the tables. Nothing reads them back. */
public final class ParsedFields {
    private ParsedFields() {}

    public static Map<String, Object> of(AisMessage message) {
        Map<String, Object> values = new LinkedHashMap<>();
        add(message.layout(), message.bits(), values);
        message.application().ifPresent(application -> values.putAll(of(application)));
        message.bareData().ifPresent(data -> add(data, values));
        message.communicationState()
                .ifPresent(state -> values.put(state instanceof CommunicationState.Itdma ? "itdma" : "sotdma", state));
        return values;
    }

    /** Data of an unknown application stays raw. */
    public static Map<String, Object> of(Application application) {
        Map<String, Object> values = new LinkedHashMap<>();
        values.put("dac", application.dac());
        values.put("fi", application.fi());
        application
                .layout()
                .ifPresentOrElse(
                        layout -> add(layout, application.data(), values), () -> add(application.data(), values));
        return values;
    }

    private static void add(Layout layout, Bits bits, Map<String, Object> values) {
        for (Field<?> field : layout.fields()) {
            Object value = field.read(bits);
            if (value != null) {
                values.put(field.name(), value);
            }
        }
    }

    private static void add(Bits data, Map<String, Object> values) {
        values.put("data_bits", data.length());
        values.put("data_hex", data.hex());
    }
}
