package org.gradewatch.system.alerts;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.gradewatch.harness.Answer;
import org.gradewatch.harness.Api;
import org.jsoup.Jsoup;

/**
 * What a reader reaches by following links, by path. Each link must answer 200.
 *
 * @param html the source of each page
 * @param pdfs the words of each PDF
 */
record LinkedPages(Map<String, String> html, Map<String, String> pdfs) {
    /** Of links that differ only in a number or in the values of their query, one is followed. */
    static LinkedPages from(Api site, List<String> starts, Predicate<String> wanted) throws IOException {
        var found = new LinkedPages(new TreeMap<>(), new TreeMap<>());
        Set<String> kinds = new HashSet<>();
        Deque<String> waiting = new ArrayDeque<>(starts);
        while (!waiting.isEmpty()) {
            String path = waiting.remove();
            if (!kinds.add(path.replaceAll("(?<!format)=[^&]*|\\.\\d+", ""))) {
                continue;
            }
            Answer answer = site.get(path).expect(200);
            if (answer.header("Content-Type").startsWith("text/html")) {
                found.html.put(path, answer.text());
                Jsoup.parse(answer.text()).select("a[href^=/]").eachAttr("href").stream()
                        .map(link -> link.replaceFirst("#.*", ""))
                        .filter(wanted)
                        .forEach(waiting::add);
            } else if (answer.header("Content-Type").startsWith("application/pdf")) {
                try (PDDocument pdf = Loader.loadPDF(answer.bytes())) {
                    found.pdfs.put(path, new PDFTextStripper().getText(pdf).replaceAll("\\s+", " "));
                }
            }
        }
        return found;
    }

    List<String> showing(String words) {
        return html.keySet().stream()
                .filter(path -> Jsoup.parse(html.get(path)).text().contains(words))
                .toList();
    }
}
