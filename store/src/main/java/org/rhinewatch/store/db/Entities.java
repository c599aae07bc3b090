package org.rhinewatch.store.db;

import io.quarkus.vertx.VertxContextSupport;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.function.Function;
import org.hibernate.reactive.mutiny.Mutiny;

/** The one bridge to Hibernate Reactive, which refuses ordinary threads. */
@Singleton
public class Entities {
    private final Instance<Mutiny.SessionFactory> sessions;

    Entities(Instance<Mutiny.SessionFactory> sessions) {
        this.sessions = sessions;
    }

    /** Blocks until the work is committed. */
    public <T> T inTransaction(Function<Mutiny.Session, Uni<T>> work) {
        try {
            return VertxContextSupport.subscribeAndAwait(() -> sessions.get().withTransaction(work));
        } catch (Error e) {
            throw e;
        } catch (Throwable e) {
            throw new StoreException(e);
        }
    }
}
