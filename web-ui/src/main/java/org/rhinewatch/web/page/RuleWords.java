package org.rhinewatch.web.page;

import static org.rhinewatch.web.page.Words.t;

import org.rhinewatch.core.rule.Rule;

/** A rule's name and its meaning, for someone who is no engineer. */
public record RuleWords(String title, String meaning) {
    public static RuleWords of(String rule) {
        return of(Rule.named(rule));
    }

    public static RuleWords of(Rule rule) {
        return switch (rule) {
            case ATIS_MISSING ->
                new RuleWords(
                        t("ATIS missing"),
                        t(
                                "Speech came to a clear end, and no site heard the identification that every ship's radio must send."));
            case ATIS_INTERVAL ->
                new RuleWords(t("ATIS overdue"), t("A long transmission did not repeat its identification in time."));
            case ATIS_INVALID ->
                new RuleWords(t("ATIS code invalid"), t("The radio sends a code that no country issues."));
            case ATIS_UNREGISTERED ->
                new RuleWords(t("ATIS code not registered"), t("The code is not in its country's register."));
            case ATIS_CLONED ->
                new RuleWords(
                        t("ATIS code used twice"),
                        t("One code was heard at places that no ship could sail between in the time."));
            case ATIS_POSITION ->
                new RuleWords(
                        t("ATIS code far from its ship"),
                        t("The code's ship was elsewhere, so another radio holds her code."));
            case ATIS_SIGNAL ->
                new RuleWords(
                        t("ATIS signal out of tolerance"), t("The radio keeps sending its identification badly."));
            case CHANNEL_70_MISUSE ->
                new RuleWords(t("Channel 70 misuse"), t("Channel 70 is kept for digital calls, distress among them."));
            case DSC_INLAND ->
                new RuleWords(t("DSC on inland waters"), t("Such a digital call is not allowed in this zone."));
            case STUCK_TRANSMITTER ->
                new RuleWords(
                        t("Stuck transmitter"), t("A transmitter blocks the channel, perhaps by an open microphone."));
            case DISTRESS -> new RuleWords(t("Distress"), t("A ship or a person is reported in distress."));
            case DSC_IDENTITY ->
                new RuleWords(t("DSC identity invalid"), t("The caller's number cannot have been issued."));
            case DSC_DISTRESS_FREQUENCY ->
                new RuleWords(
                        t("Routine call on a distress frequency"),
                        t("This frequency is kept for distress and safety."));
            case ACS_FREQUENCY ->
                new RuleWords(t("ACS on a wrong frequency"), t("An automatic call was sent off its frequencies."));
            case ACS_SEQUENCE ->
                new RuleWords(t("ACS sequence wrong"), t("The calls did not count down, or used a band twice."));
            case ACS_WORKING_FREQUENCY ->
                new RuleWords(
                        t("ACS working frequency wrong"),
                        t("A frequency was proposed or accepted that may not be used."));
            case ACS_MESSAGE ->
                new RuleWords(t("ACS message wrong"), t("The content does not fit the call or the stations."));
            case AIS_STATIC ->
                new RuleWords(
                        t("AIS data wrong"),
                        t("The ship's AIS sends a name, number or status that is missing or untrue."));
            case LONG_RANGE_IN_COVERAGE ->
                new RuleWords(
                        t("Message 27 in coverage"),
                        t("A base station had switched the report for satellites off here."));
            case LONG_RANGE_FORMAT ->
                new RuleWords(
                        t("Message 27 wrong"), t("The report for satellites comes too often or in a wrong form."));
            case ASM_LENGTH ->
                new RuleWords(t("ASM burst too long"), t("The station held the data channel longer than allowed."));
            case ASM_DUTY_CYCLE ->
                new RuleWords(t("ASM share exceeded"), t("The station took more than its share of the data channel."));
            case ASM_SIGNAL -> new RuleWords(t("ASM off frequency"), t("The transmitter keeps missing its channel."));
            case SLOT_RESERVED ->
                new RuleWords(
                        t("Reserved slot used"),
                        t("The station keeps sending in time that a base station has reserved."));
            case SLOT_TIMING ->
                new RuleWords(t("Slot timing wrong"), t("The station keeps starting too early or too late."));
            case CHANNEL_OVERLOAD ->
                new RuleWords(t("Channel overloaded"), t("The channel is so full that reports may be lost."));
            case MMSI_DUPLICATE -> new RuleWords(t("MMSI used twice"), t("Two ships send the same number."));
            case SITE_SILENT ->
                new RuleWords(t("Site silent"), t("The site has stopped reporting. Check its power and link."));
            case SITE_WITNESS ->
                new RuleWords(
                        t("Site is no witness"),
                        t("The site seems to miss ATIS bursts, so it accuses nobody. Check its receiver and antenna."));
            case SITE_DEAF ->
                new RuleWords(t("Site deaf"), t("A receiver hears far less than usual. Check its antenna."));
            case SITE_CLOCK -> new RuleWords(t("Site clock wrong"), t("The site's clock is wrong."));
        };
    }
}
