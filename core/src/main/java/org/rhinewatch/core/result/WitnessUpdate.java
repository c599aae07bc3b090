package org.rhinewatch.core.result;

/** A site's record as a witness, as it now stands for one day. */
public record WitnessUpdate(WitnessRecord record) implements Result {
    @Override
    public String key() {
        return "witness/" + record.site() + "/" + record.day();
    }
}
