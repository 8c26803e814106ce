package org.gcaligner.core.compare;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gcaligner.core.BadSettingException;
import org.gcaligner.core.Setting;

/**
 * A model as R writes it, such as {@code mass + colony * age}: + adds a term, : is an interaction, a * b is a + b + a:b, and a / b nests b in a, as a + a:b does.
 *
 * <p>{@code factor(x)} and {@code numeric(x)} say how to take a column. A name with such signs goes in backticks.
 *
 * @param terms each a list of columns. As in R, those of fewer columns come first
 * @param factors whether a column is a factor, for those that say
 */
public record Formula(List<List<String>> terms, Map<String, Boolean> factors) {
    private static final Pattern TOKEN = Pattern.compile(
            "\\s*+(?:(?:as\\.)?(factor|numeric)\\(\\s*+(`[^`]++`|[^`()]+?)\\s*\\)|(`[^`]++`|[^`()+*:~/]++)|([()+*:/]))\\s*+");
    private static final int MOST_TERMS = 64;

    public Formula {
        terms = List.copyOf(terms);
        factors = Map.copyOf(factors);
    }

    public static Formula parse(String text) {
        Parser parser = new Parser(text);
        List<Set<String>> terms = parser.sum();
        parser.require(parser.tokens.isEmpty());
        List<String> order = List.copyOf(parser.columns);
        return new Formula(
                terms.stream()
                        .distinct()
                        .sorted(Comparator.comparingInt(Set::size))
                        .map(term -> order.stream().filter(term::contains).toList())
                        .toList(),
                parser.factors);
    }

    public List<String> columns() {
        return terms.stream().flatMap(List::stream).distinct().toList();
    }

    /** By recursive descent, a method for each level of precedence. */
    private static final class Parser {
        private final String text;
        /** Signs, and names after a backtick. */
        private final Deque<String> tokens = new ArrayDeque<>();

        private final Set<String> columns = new LinkedHashSet<>();
        private final Map<String, Boolean> factors = new HashMap<>();

        Parser(String text) {
            this.text = text;
            Matcher token = TOKEN.matcher(text);
            for (int at = text.indexOf('`') < 0 ? text.indexOf('~') + 1 : 0; at < text.length(); at = token.end()) {
                require(token.region(at, text.length()).lookingAt());
                String name = Stream.of(token.group(2), token.group(3))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse("")
                        .replace("`", "")
                        .strip();
                tokens.add(name.isEmpty() ? token.group().strip() : "`" + name);
                if (token.group(1) != null) {
                    factors.put(name, token.group(1).equals("factor"));
                }
            }
        }

        void require(boolean sound) {
            if (!sound) {
                throw new BadSettingException("The model '" + text
                        + "' cannot be read. Join a few columns by +, *, : or /, as in \"mass + colony * age\" "
                        + Setting.MODEL + ".");
            }
        }

        private boolean take(String sign) {
            return sign.equals(tokens.peek()) && tokens.poll() != null;
        }

        List<Set<String>> sum() {
            List<Set<String>> terms = new ArrayList<>(product());
            while (take("+")) {
                terms.addAll(product());
            }
            return terms;
        }

        private List<Set<String>> product() {
            List<Set<String>> terms = interaction();
            while ("*".equals(tokens.peek()) || "/".equals(tokens.peek())) {
                boolean nests = "/".equals(tokens.poll());
                List<Set<String>> next = interaction();
                Set<String> outer = terms.stream().flatMap(Set::stream).collect(Collectors.toSet());
                List<Set<String>> all = new ArrayList<>(terms);
                all.addAll(nests ? List.of() : next);
                all.addAll(crossed(nests ? List.of(outer) : terms, next));
                terms = all;
            }
            return terms;
        }

        private List<Set<String>> interaction() {
            List<Set<String>> terms = single();
            while (take(":")) {
                terms = crossed(terms, single());
            }
            return terms;
        }

        private List<Set<String>> crossed(List<Set<String>> first, List<Set<String>> second) {
            require(first.size() * second.size() <= MOST_TERMS);
            return first.stream()
                    .flatMap(own -> second.stream()
                            .map(other ->
                                    Stream.concat(own.stream(), other.stream()).collect(Collectors.toSet())))
                    .toList();
        }

        private List<Set<String>> single() {
            if (take("(")) {
                List<Set<String>> terms = sum();
                require(take(")"));
                return terms;
            }
            String token = Objects.requireNonNullElse(tokens.poll(), "");
            require(token.startsWith("`"));
            columns.add(token.substring(1));
            return List.of(Set.of(token.substring(1)));
        }
    }
}
