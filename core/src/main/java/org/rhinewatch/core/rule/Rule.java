package org.rhinewatch.core.rule;

import static org.rhinewatch.core.rule.Settings.ACS_FREQUENCIES_KHZ;
import static org.rhinewatch.core.rule.Settings.CALIBRATED;
import static org.rhinewatch.core.rule.Settings.CANDIDATES;
import static org.rhinewatch.core.rule.Settings.COMPLETE_REGISTERS;
import static org.rhinewatch.core.rule.Settings.CONTRADICTED_PERCENT;
import static org.rhinewatch.core.rule.Settings.EARLY_MS;
import static org.rhinewatch.core.rule.Settings.ESCALATE_MIN;
import static org.rhinewatch.core.rule.Settings.FRESH_MIN;
import static org.rhinewatch.core.rule.Settings.GUILTY_SHIPS;
import static org.rhinewatch.core.rule.Settings.INTERVAL_MIN;
import static org.rhinewatch.core.rule.Settings.LASTING_MIN;
import static org.rhinewatch.core.rule.Settings.LATE_MS;
import static org.rhinewatch.core.rule.Settings.LOAD_PERCENT;
import static org.rhinewatch.core.rule.Settings.MARGIN_KM;
import static org.rhinewatch.core.rule.Settings.MAX_BARE_CARRIER_S;
import static org.rhinewatch.core.rule.Settings.MAX_DROP_DB;
import static org.rhinewatch.core.rule.Settings.MAX_SLOTS;
import static org.rhinewatch.core.rule.Settings.MAX_SPEED_KMH;
import static org.rhinewatch.core.rule.Settings.MIN_CN_DB;
import static org.rhinewatch.core.rule.Settings.MIN_INTERVAL_S;
import static org.rhinewatch.core.rule.Settings.NOISE_CHANGE_DB;
import static org.rhinewatch.core.rule.Settings.RECEIVER_CLOCK_PPM;
import static org.rhinewatch.core.rule.Settings.RELAYED_CHANNELS;
import static org.rhinewatch.core.rule.Settings.REPEATS;
import static org.rhinewatch.core.rule.Settings.SHARED_CHANNELS;
import static org.rhinewatch.core.rule.Settings.SHORE_DECLARED;
import static org.rhinewatch.core.rule.Settings.STUCK_MIN;
import static org.rhinewatch.core.rule.Settings.TONE_TOLERANCE_HZ;
import static org.rhinewatch.core.rule.Settings.UNDER_WAY_KN;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Every rule, with the clause that it rests on and its settings. */
public enum Rule {
    ATIS_MISSING("CCIR Report 1159, Annex §1.4", MIN_CN_DB, SHARED_CHANNELS, SHORE_DECLARED, CANDIDATES),
    ATIS_INTERVAL("CCIR Report 1159, Annex §1.4", INTERVAL_MIN, MIN_CN_DB),
    ATIS_INVALID("CCIR Report 1159, Annex §11; ITU-R M.585"),
    ATIS_UNREGISTERED("Radio Regulations, Articles 18 and 19", COMPLETE_REGISTERS),
    ATIS_CLONED(
            "Radio Regulations, Article 19; CCIR Report 1159, Annex §11", MAX_SPEED_KMH, MARGIN_KM, RELAYED_CHANNELS),
    ATIS_POSITION(
            "Radio Regulations, Article 19; CCIR Report 1159, Annex §11",
            FRESH_MIN,
            MAX_SPEED_KMH,
            MARGIN_KM,
            RELAYED_CHANNELS),
    ATIS_SIGNAL("CCIR Report 1159, Annex §2.5 and §3", REPEATS, TONE_TOLERANCE_HZ, RECEIVER_CLOCK_PPM, MAX_DROP_DB),
    CHANNEL_70_MISUSE(
            "Radio Regulations, Appendix 18, note j; CCIR Report 1159, signal characteristics", MAX_BARE_CARRIER_S),
    DSC_INLAND("Regional Arrangement on the Radiocommunication Service for Inland Waterways", FRESH_MIN),
    STUCK_TRANSMITTER("Radio Regulations, Article 15", STUCK_MIN),
    DISTRESS("Radio Regulations, Article 32; ITU-R M.541", ESCALATE_MIN),
    DSC_IDENTITY("ITU-R M.585"),
    DSC_DISTRESS_FREQUENCY("Radio Regulations, Appendix 15"),
    ACS_FREQUENCY("ITU-R M.2531 §2.1", ACS_FREQUENCIES_KHZ),
    ACS_SEQUENCE("ITU-R M.2531 §3.2"),
    ACS_WORKING_FREQUENCY("ITU-R M.2531 §3.2.3 and §3.5.2"),
    ACS_MESSAGE("ITU-R M.2531 §3.2.3 and §3.4"),
    AIS_STATIC("Rhine police regulation §4.07", REPEATS, UNDER_WAY_KN),
    LONG_RANGE_IN_COVERAGE("ITU-R M.1371-5, annex 4"),
    LONG_RANGE_FORMAT("ITU-R M.1371-5, annex 4", REPEATS, MIN_INTERVAL_S),
    ASM_LENGTH("ITU-R M.2092; its working draft, §2.13"),
    ASM_DUTY_CYCLE("ITU-R M.2092", MAX_SLOTS),
    ASM_SIGNAL("ITU-R M.2092, transmitter characteristics", REPEATS, CALIBRATED),
    SLOT_RESERVED("ITU-R M.1371-5, message 20", REPEATS),
    SLOT_TIMING("ITU-R M.1371-5, annex 2", REPEATS, EARLY_MS, LATE_MS),
    CHANNEL_OVERLOAD("Operation of the data link", LOAD_PERCENT, LASTING_MIN),
    MMSI_DUPLICATE("Radio Regulations, Article 19; ITU-R M.585", REPEATS, MAX_SPEED_KMH, MARGIN_KM),
    SITE_SILENT("Operation of the network", LASTING_MIN),
    SITE_DEAF("Operation of the network", NOISE_CHANGE_DB, LASTING_MIN),
    SITE_CLOCK("Operation of the network"),
    SITE_WITNESS("Operation of the network", CONTRADICTED_PERCENT, GUILTY_SHIPS);

    private final String clause;
    private final String label = name().toLowerCase(Locale.ROOT).replace('_', '-');

    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list of constants.
    private final List<Setting<?>> settings;

    Rule(String clause, Setting<?>... own) {
        this.clause = clause;
        this.settings = Stream.concat(Stream.<Setting<?>>of(Settings.ENABLED), Stream.of(own))
                .toList();
    }

    @JsonCreator
    public static Rule named(String name) {
        return Stream.of(values())
                .filter(rule -> rule.toString().equals(name))
                .findFirst()
                .orElseThrow(() ->
                        new IllegalArgumentException("'" + name + "' is not a rule's name, such as atis-missing"));
    }

    public String clause() {
        return clause;
    }

    public List<Setting<?>> settings() {
        return settings;
    }

    public Setting<?> setting(String name) {
        return settings.stream()
                .filter(setting -> setting.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("'" + name + "' is not one of the settings of " + this
                        + " " + settings.stream().map(Setting::name).toList()));
    }

    @JsonValue
    @Override
    public String toString() {
        return label;
    }
}
