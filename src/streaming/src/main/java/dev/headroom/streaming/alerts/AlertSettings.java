package dev.headroom.streaming.alerts;

import dev.headroom.quant.BadInputException;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The settings under {@code alerts}. None of them bears on a figure.
 *
 * @param quietAfter how long a live market may be silent: a number and {@code s}, {@code m}, {@code h} or {@code d}
 * @param webhook the URL that is sent each change of an alert
 */
public record AlertSettings(String quietAfter, @Nullable String webhook) {
    private static final Pattern TIME = Pattern.compile("(\\d{1,6}(?:\\.\\d{1,3})?) ?([smhd])");

    public static final AlertSettings DEFAULTS = new AlertSettings("4d", null);

    public AlertSettings {
        BadInputException.require(
                duration(quietAfter).toSeconds() >= 1, "alerts.quietAfter is %s; it must be at least 1s", quietAfter);
        webhook = webhook == null || webhook.isBlank() ? null : webhook;
        BadInputException.require(
                webhook == null || isHttp(webhook),
                "alerts.webhook must be a URL such as https://host/path, with any secret in its path or query");
    }

    public Duration quietTime() {
        return duration(quietAfter);
    }

    /** Hides the webhook, whose URL is often its password. */
    @Override
    public String toString() {
        return "{quietAfter=" + quietAfter + (webhook == null ? "}" : ", webhook=[hidden]}");
    }

    private static Duration duration(String text) {
        Matcher time = TIME.matcher(text.toLowerCase(Locale.ROOT));
        BadInputException.require(
                time.matches(), "alerts.quietAfter is '%s'; write a number and s, m, h or d, such as 4d", text);
        long unitSeconds = switch (time.group(2)) {
            case "s" -> 1;
            case "m" -> 60;
            case "h" -> 3_600;
            default -> 86_400;
        };
        return Duration.ofMillis(Math.round(Double.parseDouble(time.group(1)) * unitSeconds * 1_000));
    }

    private static boolean isHttp(String url) {
        try {
            URI parsed = new URI(url);
            return url.matches("https?://.*")
                    && parsed.getHost() != null
                    && parsed.getUserInfo() == null
                    && parsed.getPort() <= 65_535;
        } catch (URISyntaxException e) {
            return false;
        }
    }
}
