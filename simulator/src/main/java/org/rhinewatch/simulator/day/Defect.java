package org.rhinewatch.simulator.day;

/** What is wrong aboard an offender, and the river kilometres between which she plies. */
enum Defect {
    NONE,
    NO_ATIS,

    /** One of her two radios sends none. */
    SECOND_RADIO_WITHOUT_ATIS(730, 950),
    FACTORY_CODE(730, 950),
    CODE_OF_NO_COUNTRY(730, 950),
    NOT_IN_THE_REGISTER(730, 950),

    /** It came with the code of a ship that plies far upstream. */
    SECOND_HAND_RADIO(905, 960),
    TONES_OFF(770, 890),
    RATE_OFF(770, 890),
    INDEX_OFF(770, 890),
    POWER_SAGS(770, 890),
    NO_NAME(730, 950),
    OLD_CALL_SIGN(730, 950),
    MISTYPED_ENI(730, 950),
    ALWAYS_MOORED(730, 950),

    /** It came with the MMSI of a ship that plies far upstream. */
    SECOND_HAND_TRANSPONDER(870, 960),
    IGNORES_COVERAGE_AREA(786, 806),
    HASTY_LONG_RANGE(850, 920),
    LONG_RANGE_REPEATABLE(850, 920),
    LONG_RANGE_ON_AIS(850, 920),
    TAKES_RESERVED_SLOTS(774, 796),
    LATE_IN_SLOT(774, 796),
    ASM_OFF_CHANNEL(774, 790),
    ASM_GREEDY(774, 790),
    ASM_STAYS_KEYED(774, 790);

    final double topKm;
    final double bottomKm;

    Defect() {
        this(Flotilla.TOP_KM, Flotilla.BOTTOM_KM);
    }

    Defect(double topKm, double bottomKm) {
        this.topKm = topKm;
        this.bottomKm = bottomKm;
    }
}
