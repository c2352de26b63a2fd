package org.gradewatch.platform.access.provider;

import io.quarkus.runtime.configuration.ConfigurationException;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

/**
 * Reads a person's name, roles and mills from a provider's claims.
 *
 * @param nameClaims the first that has a value counts
 * @param marksNames whether names get {@link #MARK}
 */
public record ClaimRules(
        List<String> nameClaims, boolean marksNames, String rolesClaim, List<RoleRule> mapping, String millsClaim) {
    /** Begins the name of each of a provider's people. No local name may, so neither can pass for the other. */
    public static final String MARK = "sso:";

    static final String FORM =
            "Write the provider's values with our roles, such as lab-engineers=engineer,mill-qc=mill.";

    /** With its mark, as long as any person's name may be. */
    private static final int LONGEST_NAME = 96;

    /** A value of the roles claim, and the role that it gives. */
    public record RoleRule(String value, String role) {}

    static List<RoleRule> mapping(String setting) {
        return Arrays.stream(setting.split(",", -1))
                .map(String::strip)
                .map(ClaimRules::rule)
                .toList();
    }

    private static RoleRule rule(String pair) {
        int sign = pair.lastIndexOf('=');
        if (sign < 1) {
            throw new ConfigurationException("GRADEWATCH_SSO_ROLES: \"" + pair + "\" is not VALUE=ROLE. " + FORM);
        }
        String role = pair.substring(sign + 1).strip();
        if (!Roles.ALL.contains(role)) {
            throw new ConfigurationException("GRADEWATCH_SSO_ROLES: \"" + role + "\" in \"" + pair
                    + "\" is not a role. Use " + String.join(", ", Roles.ALL) + ".");
        }
        return new RoleRule(pair.substring(0, sign).strip(), role);
    }

    /** Absent if the claim is missing, or is not one line of text. */
    public Optional<String> name(Map<String, ?> claims) {
        return nameClaims.stream()
                .flatMap(claim -> texts(claims, claim).stream())
                .findFirst()
                .flatMap(name -> marksNames ? marked(name) : Optional.of(name));
    }

    /** In lower case, as people are known in any case. Variants such as the Kelvin sign would then be another's K. */
    private static Optional<String> marked(String name) {
        boolean usable = name.length() <= LONGEST_NAME
                && name.chars().noneMatch(Character::isISOControl)
                && Normalizer.isNormalized(name, Normalizer.Form.NFKC);
        return usable ? Optional.of(MARK + name.toLowerCase(Locale.ROOT)) : Optional.empty();
    }

    public static boolean isMarked(String name) {
        return name.strip().regionMatches(true, 0, MARK, 0, MARK.length());
    }

    /** What the provider says, mapped or not. */
    public List<String> roleValues(Map<String, ?> claims) {
        return texts(claims, rolesClaim);
    }

    public List<String> roles(Map<String, ?> claims) {
        List<String> values = roleValues(claims);
        return mapping.stream()
                .filter(rule -> values.contains(rule.value()))
                .map(RoleRule::role)
                .distinct()
                .toList();
    }

    public List<String> mills(Map<String, ?> claims) {
        return texts(claims, millsClaim);
    }

    private static List<String> texts(Map<String, ?> claims, String path) {
        Object found = find(claims, path);
        Stream<?> values = found instanceof Collection<?> several ? several.stream() : Stream.ofNullable(found);
        return values.filter(value -> value instanceof String || value instanceof Long)
                .map(String::valueOf)
                .filter(text -> !text.isBlank())
                .distinct()
                .toList();
    }

    /** A dot may be a step of the path or part of a name, as in a URL or a client's id. The whole name goes first. */
    private static @Nullable Object find(Map<?, ?> claims, String path) {
        Object found = claims.get(path);
        for (int dot = path.indexOf('.'); found == null && dot >= 0; dot = path.indexOf('.', dot + 1)) {
            if (claims.get(path.substring(0, dot)) instanceof Map<?, ?> inner) {
                found = find(inner, path.substring(dot + 1));
            }
        }
        return found;
    }
}
