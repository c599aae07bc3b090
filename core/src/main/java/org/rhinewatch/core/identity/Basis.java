package org.rhinewatch.core.identity;

import com.fasterxml.jackson.annotation.JsonValue;

/** Why an identifier is linked to a vessel, the strongest reason first. */
public enum Basis {
    REGISTER("register", "in the register"),
    REGISTER_CALL_SIGN("register-call-sign", "from her call sign in the register"),
    AIS("ais", "sent by her AIS"),
    DSC("dsc", "sent in her DSC calls"),
    AIS_CALL_SIGN("ais-call-sign", "from her AIS call sign"),
    REGISTER_MMSI("register-mmsi", "from her MMSI in the register"),
    AIS_MMSI("ais-mmsi", "from her AIS MMSI"),
    DSC_MMSI("dsc-mmsi", "from the MMSI in her DSC calls"),
    DERIVED("derived", "derived from the digits alone");

    private final String text;
    private final String explanation;

    Basis(String text, String explanation) {
        this.text = text;
        this.explanation = explanation;
    }

    public String explanation() {
        return explanation;
    }

    public boolean isFromMmsi() {
        return this == REGISTER_MMSI || this == AIS_MMSI || this == DSC_MMSI;
    }

    public boolean isRegistered() {
        return this == REGISTER || this == REGISTER_CALL_SIGN || this == REGISTER_MMSI;
    }

    @JsonValue
    @Override
    public String toString() {
        return text;
    }
}
