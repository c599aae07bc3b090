package org.rhinewatch.web.export;

/** The values of a list's {@code format}. */
public enum ListFormat {
    JSON("application/json"),
    CSV("text/csv;charset=UTF-8"),
    /** With semicolons, decimal commas and a byte order mark, as a German, Dutch or French Excel opens it. */
    CSV_EXCEL("text/csv;charset=UTF-8"),
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

    private final String mediaType;

    ListFormat(String mediaType) {
        this.mediaType = mediaType;
    }

    public String mediaType() {
        return mediaType;
    }
}
