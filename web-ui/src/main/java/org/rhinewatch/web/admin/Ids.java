package org.rhinewatch.web.admin;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Makes ids from names, so that nobody has to think of one. */
final class Ids {
    private Ids() {}

    static <T> T free(String name, Collection<String> taken, Function<String, T> type) {
        String plain = Normalizer.normalize(name.toLowerCase(Locale.ROOT), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        String stem = plain.isEmpty() ? "a" : plain.substring(0, Math.min(50, plain.length()));
        return type.apply(IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> number == 1 ? stem : stem + "-" + number)
                .filter(id -> !taken.contains(id))
                .findFirst()
                .orElseThrow());
    }
}
