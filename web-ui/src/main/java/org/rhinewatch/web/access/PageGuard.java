package org.rhinewatch.web.access;

import com.vaadin.flow.router.AccessDeniedException;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.HasErrorParameter;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinResponse;
import com.vaadin.flow.server.VaadinSession;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.rhinewatch.store.access.Audit;
import org.rhinewatch.store.access.Login;
import org.rhinewatch.store.access.Logins;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Opens pages by role, and ends the sessions of those who have lost theirs, since push asks for no login again. */
@Singleton
class PageGuard {
    private static final Logger LOG = LoggerFactory.getLogger(PageGuard.class);
    private static final int CHECK_EVERY_S = 5;
    private static final String ANALYSTS_START = "load";

    private final Logins logins;
    private final Audit audit;
    private final Map<VaadinSession, Visitor> visitors = new ConcurrentHashMap<>();
    private final ScheduledExecutorService checker = Executors.newSingleThreadScheduledExecutor();

    PageGuard(Logins logins, Audit audit) {
        this.logins = logins;
        this.audit = audit;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // It runs until the server stops.
    void install(@Observes ServiceInitEvent start) {
        start.addRequestHandler(this::tieToVisitor);
        start.getSource().addUIInitListener(init -> init.getUI().addBeforeEnterListener(PageGuard::admit));
        start.getSource().addSessionDestroyListener(end -> visitors.remove(end.getSession()));
        checker.scheduleWithFixedDelay(this::endLapsedSessions, CHECK_EVERY_S, CHECK_EVERY_S, TimeUnit.SECONDS);
    }

    @PreDestroy
    void stop() {
        checker.shutdownNow();
    }

    /** A session's pages are those of one login in one role. Whoever logs in next in that browser gets another. */
    private boolean tieToVisitor(VaadinSession session, VaadinRequest request, VaadinResponse response)
            throws IOException {
        Optional<Login> login = Actors.loginOf(request.getUserPrincipal());
        if (login.isEmpty()) {
            response.sendError(403, "Pages need a login; a token is for the API.");
            return true;
        }
        Visitor visitor =
                visitors.computeIfAbsent(session, unknown -> new Visitor(login.get(), request.getRemoteAddr(), audit));
        if (visitor.login().equals(login.get())) {
            session.accessSynchronously(() -> session.setAttribute(Visitor.class, visitor));
            return false;
        }
        end(session);
        response.setStatus(303);
        response.setHeader("Location", "/");
        return true;
    }

    private static void admit(BeforeEnterEvent event) {
        Class<?> page = event.getNavigationTarget();
        if (HasErrorParameter.class.isAssignableFrom(page)) {
            return;
        }
        Right right = Visitor.rightOf(page);
        Visitor visitor = Visitor.current();
        String action = "Page /" + event.getLocation().getPathWithQueryParameters();
        if (!visitor.has(right) && event.getLocation().getPath().isEmpty()) {
            event.forwardTo(ANALYSTS_START);
        } else if (!visitor.has(right)) {
            visitor.note(Audit.Kind.REFUSAL, action);
            event.rerouteToError(AccessDeniedException.class);
        } else if (right != Right.STATISTICS) {
            visitor.note(Audit.Kind.LOOKUP, action);
        }
    }

    private void endLapsedSessions() {
        try {
            if (!visitors.isEmpty()) {
                Map<VaadinSession, Visitor> before = Map.copyOf(visitors);
                List<Login> valid = logins.standing(before.values().stream()
                        .map(visitor -> visitor.login().id())
                        .toList());
                before.forEach((session, visitor) -> {
                    if (!valid.contains(visitor.login())) {
                        end(session);
                    }
                });
            }
        } catch (RuntimeException e) {
            LOG.warn("Open pages could not be held against the logins: {}", e.getMessage());
        }
    }

    /** Her other tabs stop too. It waits for the database. */
    void endLogin(String id) {
        logins.end(id);
        checker.execute(this::endLapsedSessions);
    }

    private void end(VaadinSession session) {
        session.accessSynchronously(() -> {
            if (visitors.remove(session) != null) {
                session.getSession().invalidate();
            }
        });
    }
}
