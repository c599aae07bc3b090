package org.rhinewatch.store.identity;

import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.db.Sql;
import org.rhinewatch.store.identity.Stage.Hit;
import org.rhinewatch.store.page.Cursor;
import org.rhinewatch.store.page.Page;
import org.rhinewatch.store.page.Selection;
import org.rhinewatch.store.rule.RuleBooks;

/** Finds vessels by any identifier or name. Records are put together when asked for, so none is ever stale. */
@Singleton
public class Identities {
    private final Database database;
    private final RuleBooks ruleBooks;

    Identities(Database database, RuleBooks ruleBooks) {
        this.database = database;
        this.ruleBooks = ruleBooks;
    }

    /** A chunk of hits, and how many of its vessels came on earlier pages. */
    private record Place(Match match, Hit after, int skip) {
        private static final Pattern FORM =
                Pattern.compile("(EXACT|START|PART|TYPO) (\\d{1,6}) (\\P{Cc}*?) (\\P{Cc}*)");

        static Place startOf(Match match) {
            return new Place(match, Hit.BEFORE_ALL, 0);
        }

        static Place of(@Nullable Cursor cursor) {
            Matcher parts = FORM.matcher(cursor == null ? "" : cursor.id());
            return !parts.matches()
                    ? startOf(Match.EXACT)
                    : new Place(
                            Match.valueOf(parts.group(1)),
                            new Hit(parts.group(3), parts.group(4)),
                            Integer.parseInt(parts.group(2)));
        }

        Cursor cursorAt(int item) {
            return Cursor.after(match.name() + " " + item + " " + after.key() + " " + after.source());
        }
    }

    /** Best first; all vessels for an empty text. */
    public Page<Identity> search(String text, Selection selection) {
        Sought sought = Sought.of(text, ruleBooks.current().countries());
        if (sought.forms().isEmpty() && !text.isBlank()) {
            return new Page<>(List.of(), null);
        }
        return database.compute(sql -> {
            // Whether to walk the keys in order or to ask the trigram index depends on the text.
            sql.execute("SET LOCAL plan_cache_mode = force_custom_plan; SET LOCAL max_parallel_workers_per_gather = 0");
            return page(new Search(sought, selection, sql), selection, sql);
        });
    }

    private static Page<Identity> page(Search search, Selection selection, Sql sql) throws SQLException {
        List<Identity> items = new ArrayList<>();
        Place place = Place.of(selection.after());
        while (place != null) {
            Stage stage = search.stage(place.match);
            List<Hit> hits = stage.hitsAfter(place.after, sql);
            List<Identity> found = search.identitiesOf(stage, hits, place.after.equals(Hit.BEFORE_ALL));
            for (int item = place.skip; item < found.size(); item++) {
                items.add(found.get(item));
                if (items.size() > selection.limit()) {
                    Cursor next = place.cursorAt(item);
                    return Page.of(items, selection.limit(), last -> next);
                }
            }
            boolean anyKnown =
                    selection.after() != null || items.stream().anyMatch(one -> one.match() != Match.DERIVED);
            place = hits.size() == Stage.CHUNK
                    ? new Place(place.match, hits.get(hits.size() - 1), 0)
                    : switch (place.match) {
                        case EXACT -> Place.startOf(Match.START);
                        case START -> Place.startOf(Match.PART);
                        case PART -> anyKnown ? null : Place.startOf(Match.TYPO);
                        default -> null;
                    };
        }
        return new Page<>(items, null);
    }
}
