package org.gradewatch.system.access;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.properties.HasAnnotations;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gradewatch.harness.Checkout;

/** No document lists the pages, so they are read from reporting's classes. */
final class CompiledPages {
    private static final String REST = "jakarta.ws.rs.";
    private static final Pattern CHOICE = Pattern.compile("\\{\\w+: *([\\w|-]+)}");
    private static final String FORM = "application/x-www-form-urlencoded";

    private CompiledPages() {}

    /** Each page, with the type of body that it takes. */
    static Map<Route, String> find() {
        Map<Route, String> pages = new HashMap<>();
        for (JavaClass type :
                new ClassFileImporter().importPath(Checkout.root().resolve("reporting-service/target/classes"))) {
            for (JavaMethod method : type.getMethods()) {
                String path = ("/" + pathOf(type) + "/" + pathOf(method))
                        .replaceAll("/+", "/")
                        .replaceAll("(.)/$", "$1");
                String body = value(method, "Consumes")
                        .map(types -> ((String[]) types)[0])
                        .orElse(FORM);
                Route.METHODS.stream()
                        .filter(verb -> method.isAnnotatedWith(REST + verb) && !path.startsWith("/api/"))
                        .forEach(verb -> eachOf(path).forEach(one -> pages.put(new Route(verb, one), body)));
            }
        }
        return pages;
    }

    /** A parameter that lists its values, as {@code {part: plots|tables}} does, makes a page of each. */
    private static Stream<String> eachOf(String path) {
        Matcher choice = CHOICE.matcher(path);
        return choice.find()
                ? Pattern.compile("\\|")
                        .splitAsStream(choice.group(1))
                        .flatMap(word -> eachOf(path.replace(choice.group(), word)))
                : Stream.of(path);
    }

    private static String pathOf(HasAnnotations<?> element) {
        return value(element, "Path").orElse("").toString();
    }

    private static Optional<Object> value(HasAnnotations<?> element, String annotation) {
        return element.tryGetAnnotationOfType(REST + annotation).flatMap(found -> found.get("value"));
    }
}
