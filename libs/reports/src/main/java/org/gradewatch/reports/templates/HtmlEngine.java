package org.gradewatch.reports.templates;

import io.quarkus.qute.Engine;
import io.quarkus.qute.EngineBuilder;
import io.quarkus.qute.HtmlEscaper;
import io.quarkus.qute.ReflectionValueResolver;
import io.quarkus.qute.TemplateLocator.TemplateLocation;
import io.quarkus.qute.ValueResolvers;
import io.quarkus.qute.Variant;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** What pages and reports share: all text is escaped, and numbers print alike. */
public final class HtmlEngine {
    /** The attribute of a template instance that holds its {@link StressUnit}. */
    public static final String STRESS_UNIT = "stress-unit";

    private static final Pattern BARE_INCLUDE = Pattern.compile("\\{#include ([\\w/-]*\\w)}");

    private record HtmlSource(String text) implements TemplateLocation {
        @Override
        public Reader read() {
            return new StringReader(text);
        }

        @Override
        public Optional<Variant> getVariant() {
            return Optional.of(Variant.forContentType(Variant.TEXT_HTML));
        }
    }

    private HtmlEngine() {}

    /** An engine for the HTML files in a folder of the class path. */
    public static EngineBuilder over(String folder) {
        return withFormats(Engine.builder())
                .addDefaults()
                .addLocator(name -> locate(folder + "/" + name + ".html"))
                .addResultMapper(new HtmlEscaper(List.of(Variant.TEXT_HTML)))
                .addValueResolver(ValueResolvers.rawResolver())
                .addValueResolver(new ReflectionValueResolver());
    }

    /** What every engine needs, Quarkus's too. */
    public static EngineBuilder withFormats(EngineBuilder builder) {
        return builder.addValueResolver(new FormatResolver())
                // Qute gives an include without parameters a null scope, which would be taken for an absent value.
                .addParserHook(parser -> parser.addContentFilter(
                        text -> BARE_INCLUDE.matcher(text).replaceAll("{#include $1 scoped=true}")));
    }

    /** As one path segment or one query value. */
    public static String urlEncoded(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    }

    private static Optional<TemplateLocation> locate(String path) {
        try (InputStream file = HtmlEngine.class.getResourceAsStream(path)) {
            if (file == null) {
                return Optional.empty();
            }
            return Optional.of(new HtmlSource(new String(file.readAllBytes(), StandardCharsets.UTF_8)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
