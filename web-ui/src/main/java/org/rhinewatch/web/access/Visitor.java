package org.rhinewatch.web.access;

import com.vaadin.flow.server.VaadinSession;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.rhinewatch.store.access.Actor;
import org.rhinewatch.store.access.Audit;
import org.rhinewatch.store.access.Changes;
import org.rhinewatch.store.access.Login;
import org.rhinewatch.store.access.ObjectChange;

/** The person in front of a page. */
public record Visitor(Login login, String address, Audit audit) {
    /** Wherever a page's code runs. */
    public static Visitor current() {
        return Objects.requireNonNull(VaadinSession.getCurrent().getAttribute(Visitor.class));
    }

    public Actor actor() {
        return login.actor();
    }

    public boolean has(Right right) {
        return right.isHeldBy(actor().role());
    }

    /** A page without {@link Needs} is for administrators alone. */
    public boolean mayOpen(Class<?> page) {
        return has(rightOf(page));
    }

    static Right rightOf(Class<?> page) {
        Needs needs = page.getAnnotation(Needs.class);
        return needs == null ? Right.ADMINISTRATION : needs.value();
    }

    /** For each look-up or export that a page makes. */
    public void note(Audit.Kind kind, String action) {
        audit.note(kind, actor(), address, action);
    }

    /**
     * Does the work and notes what it changed, also where it then failed.
     *
     * @param action says it in a line, without secrets
     */
    public <T> T change(Function<List<ObjectChange>, String> action, Supplier<T> work) {
        Changes changes = new Changes();
        boolean done = false;
        try {
            T result = changes.during(work);
            done = true;
            return result;
        } finally {
            if (done || !changes.all().isEmpty()) {
                audit.note(Audit.Kind.CHANGE, actor(), address, action.apply(changes.all()), null, changes.all());
            }
        }
    }
}
