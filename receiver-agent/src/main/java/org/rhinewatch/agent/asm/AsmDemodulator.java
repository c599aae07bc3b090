package org.rhinewatch.agent.asm;

import static org.rhinewatch.agent.asm.MatchedFilter.SAMPLES_PER_SYMBOL;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.tdma.Baseband;
import org.rhinewatch.agent.tdma.Burst;
import org.rhinewatch.agent.tdma.BurstDemodulator;
import org.rhinewatch.agent.tdma.Placing;
import org.rhinewatch.core.ais.Bits;
import org.rhinewatch.core.asm.AsmLink;
import org.rhinewatch.core.asm.CodeRate;
import org.rhinewatch.core.asm.DraftPacket;
import org.rhinewatch.core.asm.LongRangeMessage;
import org.rhinewatch.core.asm.Profile;
import org.rhinewatch.core.asm.PublishedPacket;
import org.rhinewatch.core.asm.Symbols;
import org.rhinewatch.core.frame.Asm;
import org.rhinewatch.core.frame.Body;
import org.rhinewatch.core.frame.Undecoded;

/** Reads the bursts of both ASM profiles on one channel. */
public final class AsmDemodulator implements BurstDemodulator {
    private static final Map<AsmLink, Known> LINKS = headers(AsmLink.class, AsmLink::headerBits);
    private static final Map<CodeRate, Known> CODE_RATES = headers(CodeRate.class, CodeRate::headerBits);

    /** The search goes a little at a time, because most of what follows a header need not be searched. */
    private static final int SEARCH_SAMPLES = 128;
    /** Under this share of the power, a link's header is not worth decoding. */
    private static final double LIKELY_LINK = 0.35;
    /** From these shares on, noise gives such a header less than once a year, and it is reported even alone. */
    private static final double SURE_LINK = 0.55;

    private static final double SURE_SYNC = 0.8;
    private static final double SURE_DRAFT = 0.92;
    /** A header with any other link's word fits less than this, against its sync word alone. */
    private static final double OWN_WORD = 0.75;
    /** Halfway from the latest ordinary start, after 28 bits of distance and 12 of jitter, to the long-range one. */
    private static final double LATE_MS = (40 / 19.2 + DraftPacket.LONG_RANGE_DELAY_MS) / 2;

    private record Reading(Burst burst, boolean decoded) {}

    @Override
    public List<Burst> demodulate(Baseband samples, int from, int to, double noisePower) {
        List<Burst> bursts = new ArrayList<>();
        int end = to + Profile.DRAFT.rampSymbols() * SAMPLES_PER_SYMBOL;
        double readUntil = from;
        double heardUntil = from;
        for (int at = from; at < end; at = Math.max(at + SEARCH_SAMPLES, (int) readUntil)) {
            for (SyncSearch.Hit hit : SyncSearch.hits(samples, at, Math.min(end, at + SEARCH_SAMPLES))) {
                Reading reading = hit.at() < readUntil ? null : read(samples, hit);
                if (reading != null && (reading.decoded || hit.at() >= heardUntil)) {
                    bursts.add(reading.burst);
                    heardUntil = reading.burst.start() + reading.burst.length();
                    readUntil = reading.decoded ? heardUntil : readUntil;
                }
            }
        }
        return bursts;
    }

    private static @Nullable Reading read(Baseband samples, SyncSearch.Hit hit) {
        return hit.profile() == Profile.DRAFT
                ? draft(Header.read(samples, hit, CODE_RATES))
                : published(Header.read(samples, hit, LINKS), hit);
    }

    private static @Nullable Reading published(Header<AsmLink> header, SyncSearch.Hit hit) {
        AsmLink link = header.kind();
        double share = header.fit().share();
        int symbols = header.known().length() + PublishedPacket.dataBits(link) / 2;
        if (share > LIKELY_LINK) {
            for (Follower.Steadiness steadiness : Follower.Steadiness.values()) {
                Follower follower = new Follower(header, PublishedPacket.dataBits(link), steadiness);
                Optional<byte[]> payload = PublishedPacket.decode(link, follower.softBits());
                if (payload.isPresent()) {
                    Asm asm = Asm.published(link, Bits.of(payload.get()));
                    return new Reading(
                            burst(
                                    Profile.M2092,
                                    header,
                                    symbols,
                                    follower.offsetHz(symbols),
                                    placing -> placed(asm, placing)),
                            true);
                }
            }
        }
        if (share > SURE_LINK && share > OWN_WORD * hit.share()) {
            return unread(Profile.M2092, header, symbols, link.id(), null);
        }
        if (hit.share() > SURE_SYNC && header.followsSilence()) {
            return unread(Profile.M2092, header, Symbols.PER_SLOT / 2, null, null);
        }
        return null;
    }

    /** Nothing protects the code rate, so the packet is tried whatever that says. */
    private static @Nullable Reading draft(Header<CodeRate> header) {
        int heardSymbols = 0;
        for (Follower.Steadiness steadiness : Follower.Steadiness.values()) {
            Follower follower = new Follower(header, DraftPacket.MOST_DATA_BITS, steadiness);
            Optional<byte[]> data = DraftPacket.decode(follower.softBitsUntilSilence());
            if (data.isPresent()) {
                int symbols = header.known().length() + DraftPacket.dataBits(data.get().length) / 2;
                Bits bits = Bits.of(data.get());
                return new Reading(
                        burst(
                                Profile.DRAFT,
                                header,
                                symbols,
                                follower.offsetHz(symbols),
                                placing -> draftBody(bits, placing)),
                        true);
            }
            heardSymbols = follower.symbolsUntilSilence();
        }
        return header.fit().share() > SURE_DRAFT && header.followsSilence()
                ? unread(Profile.DRAFT, header, heardSymbols, null, header.kind())
                : null;
    }

    /** Where neither content nor time tells the packet's form, its sender is unknown. */
    private static Body draftBody(Bits bits, Placing placing) {
        if (LongRangeMessage.likeness(bits) != LongRangeMessage.Likeness.EITHER) {
            return placed(Asm.draft(bits, false), placing);
        }
        Double offsetMs = placing.offsetMs();
        return offsetMs == null
                ? undecoded(Profile.DRAFT, null, CodeRate.NONE, placing)
                : placed(Asm.draft(bits, offsetMs > LATE_MS), placing);
    }

    private static Asm placed(Asm asm, Placing placing) {
        return asm.inSlots(placing.slot(), placing.slotCount(), placing.offsetMs());
    }

    private static Reading unread(
            Profile profile, Header<?> header, int symbols, @Nullable Integer linkId, @Nullable CodeRate rate) {
        double offsetHz = header.filterHz() + Header.hertz(header.fit().turn());
        return new Reading(
                burst(profile, header, symbols, offsetHz, placing -> undecoded(profile, linkId, rate, placing)), false);
    }

    private static Undecoded undecoded(
            Profile profile, @Nullable Integer linkId, @Nullable CodeRate rate, Placing placing) {
        return new Undecoded(Undecoded.Signal.ASM, null, profile, linkId, rate, placing.slot(), placing.slotCount());
    }

    private static Burst burst(
            Profile profile, Header<?> header, int symbols, double offsetHz, Function<Placing, Body> body) {
        double start = header.at() - (profile.rampSymbols() + 0.5) * SAMPLES_PER_SYMBOL;
        double length = (profile.rampSymbols() + symbols) * SAMPLES_PER_SYMBOL;
        return new Burst(start, length, header.fit().power(), offsetHz, OptionalInt.empty(), body);
    }

    private static <K extends Enum<K>> Map<K, Known> headers(Class<K> kinds, Function<K, byte[]> bits) {
        Map<K, Known> headers = new EnumMap<>(kinds);
        for (K kind : kinds.getEnumConstants()) {
            headers.put(kind, new Known(bits.apply(kind)));
        }
        return headers;
    }
}
