package org.rhinewatch.server.infra;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;

/** Where a PostgreSQL is, with the credentials apart from the URL so that it can be shown. */
public record DatabaseAddress(String url, String user, String password) {

    /** Takes both the JDBC form and libpq's, with the credentials inside or given apart. */
    public static DatabaseAddress parse(String text, Optional<String> givenUser, Optional<String> givenPassword) {
        URI uri = uriOf(text);
        String[] userInfo = requireNonNullElse(uri.getUserInfo(), "").split(":", 2);
        String user = userInfo[0].isEmpty() ? System.getProperty("user.name") : userInfo[0];
        String password = userInfo.length > 1 ? userInfo[1] : "";
        List<String> others = new ArrayList<>();
        for (String parameter : requireNonNullElse(uri.getRawQuery(), "").split("&")) {
            String value = URLDecoder.decode(parameter.substring(parameter.indexOf('=') + 1), UTF_8);
            if (parameter.startsWith("user=")) {
                user = value;
            } else if (parameter.startsWith("password=")) {
                password = value;
            } else if (!parameter.isEmpty()) {
                others.add(parameter);
            }
        }
        String server = uri.getRawAuthority().substring(uri.getRawAuthority().lastIndexOf('@') + 1);
        String url =
                "postgresql://" + server + uri.getRawPath() + (others.isEmpty() ? "" : "?" + String.join("&", others));
        return new DatabaseAddress(url, givenUser.orElse(user), givenPassword.orElse(password));
    }

    private static URI uriOf(String text) {
        try {
            URI uri = new URI(text.strip().replaceFirst("^jdbc:", ""));
            if (String.valueOf(uri.getScheme()).matches("postgres(ql)?")
                    && uri.getRawAuthority() != null
                    && uri.getRawPath().length() > 1) {
                return uri;
            }
        } catch (URISyntaxException e) {
            // Refused below, without the text, which may hold a password.
        }
        throw new StartException("RHINEWATCH_DB_URL must look like postgresql://USER:PASSWORD@HOST:5432/DATABASE.");
    }

    public void requireReachable() {
        Properties settings = new Properties();
        settings.put("user", user);
        settings.put("password", password);
        try {
            requireNonNull(new org.postgresql.Driver().connect("jdbc:" + url, settings))
                    .close();
        } catch (SQLException e) {
            throw new StartException("The database at " + url + " cannot be used: " + e.getMessage(), e);
        }
    }

    @Override
    public String toString() {
        return url;
    }
}
