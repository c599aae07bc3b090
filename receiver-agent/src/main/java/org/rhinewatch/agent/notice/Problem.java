package org.rhinewatch.agent.notice;

import java.io.IOException;
import java.net.UnknownHostException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;

/** Something that the user can put right. Its message is the whole sentence that they are shown. */
public final class Problem extends RuntimeException {
    public static final int FAILED = 1;
    public static final int WRONG_USAGE = 2;

    private final String sentence;
    private final int exitStatus;

    private Problem(String sentence, int exitStatus) {
        super(sentence);
        this.sentence = sentence;
        this.exitStatus = exitStatus;
    }

    public static Problem failure(String sentence) {
        return new Problem(sentence, FAILED);
    }

    /** A mistake on the command line or in the site file, which trying again will not cure. */
    public static Problem usage(String sentence) {
        return new Problem(sentence, WRONG_USAGE);
    }

    public static Problem reading(Object file, IOException cause) {
        return failure(
                cause instanceof NoSuchFileException
                        ? file + " does not exist."
                        : file + " cannot be read: " + reason(cause) + ".");
    }

    /** A fault of the program's own, with enough to find it. */
    public static Problem fault(Throwable cause) {
        String place = cause.getStackTrace().length == 0 ? "" : " at " + cause.getStackTrace()[0];
        return failure("Rhinewatch has a fault, please report it: " + cause + place + ".");
    }

    /** The cause in a few words, to end a sentence with. */
    public static String reason(Throwable cause) {
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof UnknownHostException) {
            return "the host name is not known";
        }
        String words = cause instanceof FileSystemException file ? file.getReason() : cause.getMessage();
        if (words == null || words.isBlank()) {
            return cause.getClass().getSimpleName();
        }
        String clause = words.strip().replaceFirst("\\.$", "");
        return clause.matches("[A-Z][a-z]+ .*")
                ? clause.substring(0, 1).toLowerCase(Locale.ROOT) + clause.substring(1)
                : clause;
    }

    public String sentence() {
        return sentence;
    }

    public int exitStatus() {
        return exitStatus;
    }
}
