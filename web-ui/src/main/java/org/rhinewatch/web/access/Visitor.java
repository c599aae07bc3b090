package org.rhinewatch.web.access;

import com.vaadin.flow.server.VaadinSession;
import java.util.Objects;
import org.rhinewatch.store.access.Actor;
import org.rhinewatch.store.access.Audit;

/** The person in front of a page. */
public record Visitor(Actor actor, String address, Audit audit) {
    /** Wherever a page's code runs. */
    public static Visitor current() {
        return Objects.requireNonNull(VaadinSession.getCurrent().getAttribute(Visitor.class));
    }

    public boolean has(Right right) {
        return right.isHeldBy(actor.role());
    }

    /** A page without {@link Needs} is for administrators alone. */
    public boolean mayOpen(Class<?> page) {
        return has(rightOf(page));
    }

    static Right rightOf(Class<?> page) {
        Needs needs = page.getAnnotation(Needs.class);
        return needs == null ? Right.ADMINISTRATION : needs.value();
    }

    /** For each look-up, export or change that a page makes. */
    public void note(Audit.Kind kind, String action) {
        audit.note(kind, actor, address, action, null);
    }
}
