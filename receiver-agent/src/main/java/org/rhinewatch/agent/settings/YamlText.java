package org.rhinewatch.agent.settings;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.rhinewatch.agent.notice.Problem;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** YAML as nodes that know their lines. Values stay text: YAML's own types would read serial 00000010 as eight. */
final class YamlText {
    private final Path file;
    private final String text;

    record Entry(String key, Node value, String place) {}

    /** The pairs at the top of the file, by key. */
    final class Head {
        private final List<Entry> entries;

        private Head(List<Entry> entries) {
            this.entries = entries;
        }

        Optional<Node> node(String key) {
            return entries.stream()
                    .filter(entry -> entry.key.equals(key))
                    .map(Entry::value)
                    .findFirst();
        }

        <T> Optional<T> optional(String key, Function<String, T> parser) {
            return node(key).map(value -> {
                if (value.getTag().equals(Tag.NULL)) {
                    throw mistake(value, "'" + key + "' has no value; give one, or leave the line out.");
                }
                return read(value, parser);
            });
        }

        <T> T required(String key, Function<String, T> parser) {
            return optional(key, parser)
                    .orElseThrow(() -> Problem.usage(
                            file + " has no '" + key + "'; start from the site file that the server issues."));
        }
    }

    YamlText(Path file, String text) {
        this.file = file;
        // Text pasted from a web page or a mail brings no-break spaces along.
        this.text = text.replace('\u00a0', ' ');
    }

    Head head(Collection<String> known) {
        return new Head(entries(root(), known));
    }

    private Node root() {
        try {
            Node root = new Yaml().compose(new StringReader(text));
            if (root == null) {
                throw Problem.usage(file + " is empty; start from the site file that the server issues.");
            }
            return root;
        } catch (MarkedYAMLException e) {
            // A bracket or quote that is never closed is noticed far from where it was opened.
            boolean unclosed =
                    e.getContext() != null && e.getContext().matches(".*(flow (map|seq)|quoted|simple key).*");
            Mark mark = unclosed ? e.getContextMark() : e.getProblemMark();
            String cause = e.getProblem().contains("(TAB)") ? "indent with spaces, not tabs" : e.getProblem();
            throw Problem.usage(placeOf(mark) + "this is not valid YAML (" + cause + ").");
        } catch (YAMLException e) {
            throw Problem.usage(file + " is not a site file: " + Problem.reason(e) + ".");
        }
    }

    List<Entry> entries(Node node, Collection<String> known) {
        if (!(node instanceof MappingNode mapping)) {
            throw mistake(node, "expected 'key: value' pairs here, with a space after each colon.");
        }
        List<Entry> entries = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (NodeTuple pair : mapping.getValue()) {
            String typed = scalar(pair.getKeyNode());
            String key = typed.toLowerCase(Locale.ROOT).replace('-', '_');
            if (!known.contains(key)) {
                throw mistake(
                        pair.getKeyNode(),
                        "'" + typed + "' is not a key here; use " + String.join(", ", new TreeSet<>(known)) + ".");
            }
            if (!seen.add(key)) {
                throw mistake(pair.getKeyNode(), "'" + key + "' is given twice.");
            }
            entries.add(new Entry(key, pair.getValueNode(), placeOf(pair.getKeyNode())));
        }
        return entries;
    }

    List<Node> items(Node node) {
        if (node instanceof SequenceNode sequence) {
            return sequence.getValue();
        }
        if (node instanceof ScalarNode scalar && scalar.getValue().isEmpty()) {
            return List.of();
        }
        throw mistake(node, "expected a list here, each item starting with '- '.");
    }

    /** One value, or a list of them. */
    List<String> texts(Node node) {
        return node instanceof SequenceNode sequence
                ? sequence.getValue().stream().map(this::scalar).toList()
                : List.of(scalar(node));
    }

    <T> T read(Node node, Function<String, T> parser) {
        try {
            return parser.apply(scalar(node).strip());
        } catch (IllegalArgumentException e) {
            throw mistake(node, e.getMessage() + ".");
        }
    }

    /** The start of a sentence about the node. */
    String placeOf(Node node) {
        return placeOf(node.getStartMark());
    }

    private String placeOf(Mark mark) {
        return file + ", line " + (mark.getLine() + 1) + ": ";
    }

    private String scalar(Node node) {
        if (!(node instanceof ScalarNode scalar)) {
            throw mistake(node, "expected a single value here; put one with braces or brackets in quotes.");
        }
        if (scalar.isPlain() && scalar.getValue().matches("[“„‘‚”].*")) {
            throw mistake(node, "YAML does not know curly quotes; use straight ones.");
        }
        return scalar.getValue();
    }

    private Problem mistake(Node node, String clause) {
        return Problem.usage(placeOf(node) + clause);
    }
}
