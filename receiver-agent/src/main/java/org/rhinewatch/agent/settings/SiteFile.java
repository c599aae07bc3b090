package org.rhinewatch.agent.settings;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.notice.Problem;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.core.topic.SiteKey;
import org.yaml.snakeyaml.nodes.Node;

/**
 * A site's identity, its server and its receivers.
 *
 * @param clockUncertaintyMs how good the operator says the machine's clock is; null to ask the system
 */
public record SiteFile(
        SiteKey key, List<Address> kafka, @Nullable Integer clockUncertaintyMs, List<Settings> receivers) {
    private static final List<String> KEYS =
            List.of("site", "kafka", "key_id", "key", "clock_uncertainty_ms", "receivers");
    private static final int LARGEST_BYTES = 1 << 20;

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
        Map<String, Node> values = new HashMap<>();
        for (YamlText.Entry entry : yaml.entries(yaml.root(), KEYS)) {
            values.put(entry.key(), entry.value());
        }
        Function<String, Node> required = key -> {
            Node value = values.get(key);
            if (value == null) {
                throw Problem.usage(file + " has no '" + key + "'; start from the site file that the server issues.");
            }
            return value;
        };
        SiteId site = yaml.read(required.apply("site"), SiteId::new);
        List<Address> kafka = yaml.read(required.apply("kafka"), SiteFile::addresses);
        String keyId = yaml.read(required.apply("key_id"), id -> id);
        SiteKey key = yaml.read(required.apply("key"), secret -> new SiteKey(site, keyId, secret));
        Node clock = values.get("clock_uncertainty_ms");
        Node receivers = values.get("receivers");
        return new SiteFile(
                key,
                kafka,
                clock == null ? null : yaml.read(clock, number -> Values.whole(number, 0, 3_600_000)),
                receivers == null ? List.of() : receivers(yaml, receivers, file, site));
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
