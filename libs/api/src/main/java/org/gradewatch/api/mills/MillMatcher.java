package org.gradewatch.api.mills;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Tells which mill a piece names: by code, name or another spelling, whatever the case and spacing. A name that two
 * mills share means neither, since a guess would show one mill's results to the other.
 */
public final class MillMatcher {
    private static final Pattern SPACING = Pattern.compile("[\\h\\v\\p{Cf}]+");

    private final Map<String, String> codeByKey = new HashMap<>();

    public MillMatcher(Collection<Mill> register) {
        register.stream()
                .collect(Collectors.groupingBy(mill -> keyOf(mill.name())))
                .forEach((key, named) -> {
                    if (named.size() == 1) {
                        codeByKey.put(key, named.get(0).code());
                    }
                });
        for (Mill mill : register) {
            mill.spellings().forEach(spelling -> codeByKey.put(keyOf(spelling), mill.code()));
            codeByKey.put(keyOf(mill.code()), mill.code());
        }
    }

    /** Alike for spellings that match. Ingest stores these, so a change here needs its table sample_mill rebuilt. */
    public static String keyOf(String written) {
        return SPACING.matcher(Normalizer.normalize(written, Normalizer.Form.NFKC))
                .replaceAll("")
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
    }

    public Optional<String> codeOf(String written) {
        return codeOfKey(keyOf(written));
    }

    public Optional<String> codeOfKey(String key) {
        return Optional.ofNullable(codeByKey.get(key));
    }

    public List<String> keys() {
        return List.copyOf(codeByKey.keySet());
    }

    public List<String> keysOf(String code) {
        return keys().stream().filter(key -> code.equals(codeByKey.get(key))).toList();
    }

    /** An installation that keeps no register is not told of unknown mills. */
    public boolean isEmpty() {
        return codeByKey.isEmpty();
    }
}
