package org.rhinewatch.streams.site;

import org.rhinewatch.core.result.Finding;

/** Why a site's word is not enough, going by all else that it heard. The weightiest first. */
public enum Objection {
    FIXED(Finding.FIXED_TRANSMITTER, "its sender never moves and never identifies itself, like a shore station"),
    DUCTING("ducting", "the site heard AIS from far beyond its usual reach, so it may have come from the sea"),
    DUCTING_NEARBY(
            "ducting", "a site nearby heard AIS from far beyond its usual reach, so it may have come from the sea"),
    NO_STANDING("no-standing", "the site has lost its standing as a witness");

    private final String detail;
    private final String words;

    Objection(String detail, String words) {
        this.detail = detail;
        this.words = words;
    }

    /** The others are about the transmission, and so hold whichever site raises them. */
    public boolean isOnlyAboutTheSite() {
        return this == NO_STANDING;
    }

    public Finding against(Finding violation) {
        return violation.doubted(detail, words);
    }
}
