package org.rhinewatch.web.access;

import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import jakarta.servlet.SessionCookieConfig;
import jakarta.servlet.annotation.WebListener;

/** Browsers share cookies between ports, so servers side by side need names of their own. */
@WebListener
public class SessionCookie implements ServletContextListener {
    @Override
    public void contextInitialized(ServletContextEvent event) {
        SessionCookieConfig cookie = event.getServletContext().getSessionCookieConfig();
        cookie.setName("rhinewatch-session-" + System.getProperty("quarkus.http.port"));
        cookie.setHttpOnly(true);
        cookie.setSecure(System.getProperty("rhinewatch.server.address", "").startsWith("https:"));
    }
}
