package org.gradewatch.reporting.delivery;

import java.net.URI;
import java.net.URISyntaxException;
import org.gradewatch.platform.database.Row;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reporting.delivery.channels.Mail;
import org.gradewatch.reporting.delivery.channels.WebhookSecret;

/** Where a subscription's messages go. */
sealed interface Destination {

    /** The name in metrics. */
    String channel();

    /** For logs and for agencies: a webhook's path may itself be a secret, so it is left out. */
    String shown();

    static Destination in(Row subscription) {
        String email = subscription.textOrNull("email");
        return email != null
                ? new Email(email)
                : new Webhook(
                        URI.create(subscription.text("webhook_url")), new WebhookSecret(subscription.text("secret")));
    }

    record Webhook(URI url, WebhookSecret secret) implements Destination {
        static final String CHANNEL = "webhook";

        private static final int LONGEST_URL = 2000;
        private static final int HIGHEST_PORT = 65_535;

        static URI parse(String text) {
            try {
                var url = new URI(text.strip());
                boolean isHttp = "http".equalsIgnoreCase(url.getScheme()) || "https".equalsIgnoreCase(url.getScheme());
                if (!isHttp || url.getHost() == null || url.getPort() > HIGHEST_PORT || text.length() > LONGEST_URL) {
                    throw notAUrl();
                }
                if (url.getUserInfo() != null) {
                    throw Problem.invalid(
                            "webhook_url",
                            "A webhook's URL takes no user or password: the signature proves the sender.");
                }
                return URI.create(url.toASCIIString());
            } catch (URISyntaxException e) {
                throw notAUrl();
            }
        }

        private static Problem notAUrl() {
            return Problem.invalid(
                    "webhook_url",
                    "The webhook's URL must begin with https:// or http://, name a host, hold no spaces and have at"
                            + " most " + LONGEST_URL + " characters.");
        }

        @Override
        public String channel() {
            return CHANNEL;
        }

        @Override
        public String shown() {
            return url.getScheme() + "://" + url.getRawAuthority();
        }
    }

    record Email(String address) implements Destination {
        static final String CHANNEL = "email";

        static Email parse(String text) {
            return new Email(Mail.requireAddress(text));
        }

        @Override
        public String channel() {
            return CHANNEL;
        }

        @Override
        public String shown() {
            return address;
        }
    }
}
