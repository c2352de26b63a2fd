package org.gradewatch.platform.access.provider;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jose4j.json.JsonUtil;
import org.jose4j.lang.JoseException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProviderSettingsTest {
    private static final String ISSUER = "SSO_ISSUER=https://login.example.org/realms/agency";
    private static final String ROLES = "SSO_ROLES=lab=engineer, lab = approver,qc=mill";

    @Test
    void withNoSettingsNoProviderIsTrusted() {
        assertThat(ProviderSettings.of(Environment.of())).isEmpty();
        assertThat(ProviderSettings.of(Environment.of("OWN_PUBLIC_KEY=keys/public.pem", "SSO_ISSUER=")))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            realm_access.roles                | {"realm_access": {"roles": ["offline_access", "lab"]}}
            resource_access.grade.watch.roles | {"resource_access": {"grade.watch": {"roles": ["lab"]}, "grade": {}}}
            roles                             | {"roles": ["lab"], "groups": ["qc"]}
            https://example.org/roles         | {"https://example.org/roles": ["lab"]}
            https://example.org/app.roles     | {"https://example.org/app": {"roles": "lab"}}
            """)
    void theRolesClaimIsAPathOrAName(String claim, String claims) throws JoseException {
        assertThat(rules("SSO_ROLES_CLAIM=" + claim).roles(JsonUtil.parseJson(claims)))
                .containsExactly("engineer", "approver");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{}",
                "{\"groups\": [\"admin\", \"engineer\", \"LAB\", \"lab \"]}",
                "{\"groups\": {\"lab\": true}}",
                "{\"groups\": [null, [\"lab\"]]}"
            })
    void whatIsNotMappedGivesNoRole(String claims) throws JoseException {
        assertThat(rules().roles(JsonUtil.parseJson(claims))).isEmpty();
    }

    @Test
    void theNameAndTheMillsComeFromTheirClaims() throws JoseException {
        Map<String, Object> claims = JsonUtil.parseJson("""
                {"sub": "7", "preferred_username": "qc", "email": "QC@example.org", "plant": {"codes": ["M1", 204]}}""");

        assertThat(rules().name(claims)).contains("sso:qc");
        assertThat(rules("SSO_NAME_CLAIM=email").name(claims)).contains("sso:qc@example.org");
        assertThat(rules("SSO_NAME_CLAIM=nickname").name(claims)).isEmpty();
        assertThat(rules().mills(claims)).isEmpty();
        assertThat(rules("SSO_MILLS_CLAIM=plant.codes").mills(claims)).containsExactly("M1", "204");
    }

    @Test
    void aNameThatCouldPassForAnotherIsNoName() {
        assertThat(List.of("clerk\nadmin", "\u212Ailn-operator", "x".repeat(97)))
                .allSatisfy(
                        name -> assertThat(rules().name(Map.of("sub", name))).isEmpty());
    }

    @Test
    void theAudienceIsTheClientUnlessItIsGiven() {
        assertThat(settings("SSO_CLIENT_ID=pages").audiences()).containsExactly("pages");
        assertThat(settings("SSO_CLIENT_ID=pages", "SSO_AUDIENCE=api://one, two")
                        .audiences())
                .containsExactly("api://one", "two");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SSO_ROLES=                          | GRADEWATCH_SSO_ROLES is not set
            SSO_ROLES=engineer                  | GRADEWATCH_SSO_ROLES: "engineer" is not VALUE=ROLE
            SSO_ROLES=lab=engineer,,qc=mill     | GRADEWATCH_SSO_ROLES: "" is not VALUE=ROLE
            SSO_ROLES=engineer=lab              | GRADEWATCH_SSO_ROLES: "lab" in "engineer=lab" is not a role
            SSO_ISSUER=login.example.org        | GRADEWATCH_SSO_ISSUER: "login.example.org" is not an issuer's
            SSO_ISSUER=https://example.org/.well-known/openid-configuration | is not an issuer's address
            TOKEN_ISSUER=https://example.org    | GRADEWATCH_SSO_ISSUER names a provider, and so do
            """)
    void aBadSettingIsNamedWithItsFault(String variable, String message) {
        assertThatThrownBy(() -> settings(variable)).hasMessageContaining(message);
    }

    private static ClaimRules rules(String... variables) {
        return settings(variables).claims();
    }

    private static ProviderSettings settings(String... variables) {
        return ProviderSettings.of(Environment.of(Stream.concat(Stream.of(ISSUER, ROLES), Stream.of(variables))
                        .toArray(String[]::new)))
                .orElseThrow();
    }
}
