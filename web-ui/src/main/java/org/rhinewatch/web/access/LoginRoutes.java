package org.rhinewatch.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.rhinewatch.web.page.Words;

/** The login page is plain HTML, so that nothing of Vaadin need be open to strangers. Its "Vaadin-Refresh" makes an open page that is redirected there load anew. */
@Singleton
class LoginRoutes {
    private static final Pattern WORDS = Pattern.compile("\\{\\{(.+?)}}");

    void register(
            @Observes Router router,
            PageGuard pages,
            @ConfigProperty(name = "quarkus.oidc.tenant-enabled") boolean hasProvider,
            @ConfigProperty(name = "quarkus.http.auth.form.cookie-name") String loginCookie)
            throws IOException {
        String page;
        try (InputStream html = requireNonNull(LoginRoutes.class.getResourceAsStream("login.html"))) {
            page = new String(html.readAllBytes(), UTF_8).replaceFirst(hasProvider ? "^" : "<a .*</a>", "");
        }
        router.get("/login")
                .handler(context -> context.response()
                        .putHeader(
                                "Content-Security-Policy",
                                "default-src 'none'; style-src 'unsafe-inline'; img-src data:; form-action 'self'; frame-ancestors 'none'")
                        .putHeader("Content-Type", "text/html;charset=UTF-8")
                        .end(translated(withNotice(page, context), context)));
        router.get("/login/oidc").handler(context -> context.redirect("/"));
        router.post("/logout").blockingHandler(context -> {
            if (context.user() instanceof QuarkusHttpUser user) {
                Actors.loginOf(user.getSecurityIdentity().getPrincipal())
                        .ifPresent(login -> pages.endLogin(login.id()));
            }
            context.request().cookies().stream()
                    .map(cookie -> cookie.getName())
                    .filter(name -> name.startsWith("q_session") || name.equals(loginCookie))
                    .toList()
                    .forEach(name -> context.response()
                            .addCookie(io.vertx.core.http.Cookie.cookie(name, "")
                                    .setPath("/")
                                    .setMaxAge(0)));
            context.response()
                    .setStatusCode(303)
                    .putHeader("Location", "/login")
                    .end();
        });
    }

    /** The cookie of a login that has ended would be refused here too, and lead back to this page for ever. */
    void ignoreOldLogins(@Observes Filters filters) {
        filters.register(
                context -> {
                    String cookies = context.request().getHeader("Cookie");
                    if (cookies != null && context.normalizedPath().matches("/login|/j_security_check")) {
                        context.request()
                                .headers()
                                .set("Cookie", cookies.replaceAll("(rhinewatch-login-|q_session)[^;]*;? *", ""));
                    }
                    context.next();
                },
                OtherSites.AHEAD_OF_AUTHENTICATION);
    }

    /** Shows the hidden paragraph that the query names, if any. */
    private static String withNotice(String page, RoutingContext context) {
        return Stream.of("failed", "refused", "changed")
                .filter(context.queryParams()::contains)
                .findFirst()
                .map(id -> page.replaceFirst("<p [^>]*id=\"" + id + "\" hidden>", "<p role=\"alert\">"))
                .orElse(page);
    }

    private static String translated(String page, RoutingContext context) {
        String language = Stream.concat(
                        Stream.ofNullable(context.request().getCookie("rhinewatch-language"))
                                .map(cookie -> cookie.getValue()),
                        context.acceptableLanguages().stream().map(wish -> wish.tag()))
                .filter(Words.LANGUAGES::contains)
                .findFirst()
                .orElse("en");
        return WORDS.matcher(page.replace("lang=\"en\"", "lang=\"" + language + "\""))
                .replaceAll(english -> Matcher.quoteReplacement(Words.in(language, english.group(1))));
    }
}
