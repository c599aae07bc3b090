package org.rhinewatch.core.rule;

import static org.rhinewatch.core.rule.Setting.flag;
import static org.rhinewatch.core.rule.Setting.list;
import static org.rhinewatch.core.rule.Setting.number;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.channel.HfBand;
import org.rhinewatch.core.dsc.Tuning;
import org.rhinewatch.core.identity.Country;

/** Every setting. {@link Rule} says which rule has which. */
public final class Settings {
    public static final Setting<Boolean> ENABLED = flag("enabled", true, "Whether the rule is applied");
    public static final Setting<Double> REPEATS =
            number("repeats", "5", 1, 1000, "How often it must happen, and then most of the time");
    public static final Setting<Double> FRESH_MIN =
            number("fresh_min", "6", 1, 15, "How near in time an AIS position must be");
    public static final Setting<Double> MIN_CN_DB = number(
            "min_cn_db", "10", 0, 60, "The least carrier-to-noise ratio at which a missing burst would have been seen");
    public static final Setting<List<Channel>> SHARED_CHANNELS = list(
            "shared_channels",
            "9 11 12 14 16 27 28 67 68 69 71 73 74 75 76 87 88",
            Channel::of,
            "Simplex channels on which shore stations speak");
    public static final Setting<Boolean> SHORE_DECLARED =
            flag("shore_stations_declared", false, "All shore stations within earshot are marked");
    public static final Setting<Boolean> CANDIDATES =
            flag("candidates", true, "Whether AIS is used to suggest who it was");
    public static final Setting<Double> INTERVAL_MIN =
            number("interval_min", "5", 1, 60, "The longest time without ATIS");
    public static final Setting<List<Country>> COMPLETE_REGISTERS = list(
            "complete_registers",
            "",
            code -> new Country(code.toUpperCase(Locale.ROOT)),
            "Countries, such as NL, whose register is whole");
    public static final Setting<Double> MAX_SPEED_KMH =
            number("max_speed_kmh", "60", 1, 1000, "The fastest that a ship sails");
    public static final Setting<Double> MARGIN_KM =
            number("margin_km", "10", 0, 1000, "Added to every distance that is possible");
    public static final Setting<List<Channel>> RELAYED_CHANNELS =
            list("relayed_channels", "", Channel::of, "Channels on which a relay carries distant ships to the site");
    public static final Setting<Double> TONE_TOLERANCE_HZ =
            number("tone_tolerance_hz", "10", 1, 100, "How far a tone may be out");
    public static final Setting<Double> RECEIVER_CLOCK_PPM =
            number("receiver_clock_ppm", "500", 0, 50_000, "How far the receiver's sample rate may be out");
    public static final Setting<Double> MAX_DROP_DB =
            number("max_drop_db", "6", 1, 60, "How far the power may fall during the burst");
    public static final Setting<Double> MAX_BARE_CARRIER_S =
            number("max_bare_carrier_s", "2", 0.5, 600, "The longest bare carrier");
    public static final Setting<Double> STUCK_MIN =
            number("stuck_min", "3", 1, 60, "The longest that a carrier may hold a channel");
    public static final Setting<Double> ESCALATE_MIN =
            number("escalate_min", "5", 1, 60, "How long an alert may go without an acknowledgement on the air");
    public static final Setting<List<Double>> ACS_FREQUENCIES_KHZ = list(
            "frequencies_khz",
            Stream.of(HfBand.values())
                    .map(band -> Tuning.khz(band.acsHz()).replace(" kHz", ""))
                    .collect(Collectors.joining(" ")),
            text -> number(text, 1600, 30_000),
            "The frequencies for ACS calls");
    public static final Setting<Double> UNDER_WAY_KN =
            number("under_way_kn", "2", 0.5, 30, "The speed from which a ship is under way");
    public static final Setting<Double> MIN_INTERVAL_S =
            number("min_interval_s", "90", 5, 180, "Message 27 comes much too often below this");
    public static final Setting<Double> MAX_SLOTS =
            number("max_slots", "50", 1, 2250, "A mobile's share of a channel's 2250 slots");
    public static final Setting<Boolean> CALIBRATED =
            flag("calibrated", false, "The receiver's frequency is true to 50 Hz");
    public static final Setting<Double> EARLY_MS =
            number("early_ms", "0.6", 0, 13, "How long before its slot a burst may start");
    public static final Setting<Double> LATE_MS =
            number("late_ms", "2", 0, 13, "How long into its slot a burst may start");
    public static final Setting<Double> LOAD_PERCENT =
            number("load_percent", "50", 1, 100, "The slot load that is too much");
    public static final Setting<Double> LASTING_MIN = number("lasting_min", "5", 1, 60, "How long it must last");
    public static final Setting<Double> NOISE_CHANGE_DB =
            number("noise_change_db", "10", 3, 60, "How far the noise floor may lie from its normal");

    public static final Setting<Double> CONTRADICTED_PERCENT = number(
            "contradicted_percent",
            "1",
            0,
            100,
            "How often other sites may read an ATIS that this site swears was missing");
    public static final Setting<Double> GUILTY_SHIPS = number(
            "guilty_ships", "8", 2, 1000, "From how many different ships on it is suspect that most seem guilty");

    private Settings() {}
}
