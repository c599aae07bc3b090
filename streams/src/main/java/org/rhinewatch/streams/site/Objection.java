package org.rhinewatch.streams.site;

import org.rhinewatch.core.language.Message;
import org.rhinewatch.core.result.Finding;

/** Why a site's word is not enough, going by all else that it heard. The weightiest first. */
public enum Objection {
    FIXED(Finding.FIXED_TRANSMITTER, "its-sender-never-moves-and-never"),
    DUCTING("ducting", "site-heard-ais-from-far-beyond-its-usual"),
    DUCTING_NEARBY("ducting", "site-nearby-heard-ais-from-far"),
    NO_STANDING("no-standing", "site-has-lost-its-standing-as-witness");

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
        return violation.doubted(detail, Message.of(words));
    }
}
