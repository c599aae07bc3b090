package org.rhinewatch.agent.settings;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.notice.Problem;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.core.topic.SiteKey;
import org.yaml.snakeyaml.nodes.Node;

/**
 * A site's identity, its server and its receivers.
 *
 * @param kafkaConfig a client's properties, for a Kafka that does not know the site's key
 * @param certificate in PEM: the only one trusted for Kafka, and one beside the public authorities for the web
 * @param web where given, it is used instead of Kafka
 * @param clockUncertaintyMs how good the operator says the machine's clock is; null to ask the system
 */
public record SiteFile(
        SiteKey key,
        List<Address> kafka,
        @Nullable Path kafkaConfig,
        @Nullable Web web,
        @Nullable String certificate,
        Path spool,
        long spoolBytes,
        @Nullable Integer clockUncertaintyMs,
        List<Settings> receivers) {
    private static final List<String> KEYS = List.of(
            "site",
            "kafka",
            "kafka_config",
            "key_id",
            "key",
            "url",
            "token",
            "certificate",
            "spool",
            "spool_mb",
            "clock_uncertainty_ms",
            "receivers");
    private static final int LARGEST_BYTES = 1 << 20;

    /** A week of ten frames a second. */
    private static final int SPOOL_MB = 4_000;

    private static final Pattern URL = Pattern.compile(
            "(https://[^/?#@\\s]+|http://(127(\\.\\d{1,3}){3}|localhost|\\[::1])(:\\d+)?)(/[^?#\\s]*)?");

    public record Web(URI url, String token) {
        @Override
        public String toString() {
            return url.toString();
        }
    }

    public static SiteFile read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(LARGEST_BYTES + 1);
            if (bytes.length > LARGEST_BYTES) {
                throw Problem.usage(file + " is too large to be a site file.");
            }
            return parse(TextEncoding.decode(bytes), file);
        } catch (IOException e) {
            throw Problem.reading(file, e);
        }
    }

    /** @param file names the text in messages, and its folder is where relative paths start */
    public static SiteFile parse(String text, Path file) {
        YamlText yaml = new YamlText(file, text);
        YamlText.Head head = yaml.head(KEYS);
        SiteId site = head.required("site", SiteId::new);
        List<Address> kafka = head.node("url").isPresent()
                ? head.optional("kafka", SiteFile::addresses).orElse(List.of())
                : head.required("kafka", SiteFile::addresses);
        String keyId = head.required("key_id", id -> id);
        SiteKey key = head.required("key", secret -> new SiteKey(site, keyId, secret));
        Optional<Web> web = head.optional("url", SiteFile::url)
                .map(url -> new Web(url, head.optional("token", SiteFile::token).orElse(key.token())));
        Path spools = head.optional("spool", given -> folder(given, file)).orElse(file.resolveSibling("spool"));
        int spoolMb = head.optional("spool_mb", number -> Values.whole(number, 1, 1_000_000))
                .orElse(SPOOL_MB);
        return new SiteFile(
                key,
                kafka,
                head.optional("kafka_config", file::resolveSibling).orElse(null),
                web.orElse(null),
                head.optional("certificate", given -> pem(given, file)).orElse(null),
                spools.resolve(site.text()),
                1_000_000L * spoolMb,
                head.optional("clock_uncertainty_ms", number -> Values.whole(number, 0, 3_600_000))
                        .orElse(null),
                head.node("receivers")
                        .map(list -> receivers(yaml, list, file, site))
                        .orElse(List.of()));
    }

    /** The spool's folder is made where it is missing, so nothing else would show this mistake. */
    private static Path folder(String given, Path siteFile) {
        if (given.startsWith("~/")) {
            throw new IllegalArgumentException("only a shell knows '~'; write the folder in full");
        }
        return siteFile.resolveSibling(given);
    }

    /** The certificate itself, or the name of its file. */
    private static String pem(String given, Path siteFile) {
        boolean inline = given.contains("-----BEGIN");
        try {
            String pem = inline
                    ? given.replaceAll("(?m)^\\s+", "")
                    : Files.readString(siteFile.resolveSibling(given), ISO_8859_1);
            if (CertificateFactory.getInstance("X.509")
                    .generateCertificates(new ByteArrayInputStream(pem.getBytes(ISO_8859_1)))
                    .isEmpty()) {
                throw new CertificateException();
            }
            return pem;
        } catch (IOException e) {
            throw Problem.reading(siteFile.resolveSibling(given), e);
        } catch (CertificateException e) {
            throw new IllegalArgumentException(
                    (inline ? "this is" : given + " holds") + " no whole certificate in the PEM format", e);
        }
    }

    /** The token must not cross a network in the clear. */
    private static URI url(String text) {
        if (!URL.matcher(text).matches() || URI.create(text).getHost() == null) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not an address like https://watch.example.org; http is for this machine alone");
        }
        return URI.create(text.replaceFirst("(/api/v1(/frames)?)?/*$", ""));
    }

    private static String token(String text) {
        if (!text.matches("[!-~]+")) {
            throw new IllegalArgumentException("a token is one word of ASCII characters");
        }
        return text;
    }

    private static List<Address> addresses(String list) {
        return List.of(list.split(",", -1)).stream()
                .map(address -> Address.parse(address.strip()))
                .toList();
    }

    private static List<Settings> receivers(YamlText yaml, Node list, Path file, SiteId site) {
        Path folder = file.getParent() == null ? Path.of("") : file.getParent();
        Map<String, Key<?>> keys = new HashMap<>(Map.of("channels", Keys.CHANNEL, "centre", Keys.CENTER));
        Keys.ALL.forEach(key -> keys.put(key.name(), key));
        Set<String> known = new HashSet<>(keys.keySet());
        known.add("site");
        List<Settings> receivers = new ArrayList<>();
        for (Node item : yaml.items(list)) {
            Settings settings = new Settings(yaml.placeOf(item), folder);
            for (YamlText.Entry entry : yaml.entries(item, known)) {
                Key<?> key = keys.get(entry.key());
                if (key != null) {
                    settings.put(key, yaml.texts(entry.value()), entry.place());
                } else if (!yaml.read(entry.value(), SiteId::new).equals(site)) {
                    // decode's --site may be repeated here, but the file's key signs for one site only.
                    throw Problem.usage(entry.place() + "a receiver's 'site' must be this file's own, " + site + ".");
                }
            }
            receivers.add(settings);
        }
        return receivers;
    }
}
