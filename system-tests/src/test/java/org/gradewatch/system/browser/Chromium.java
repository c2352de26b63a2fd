package org.gradewatch.system.browser;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.gradewatch.harness.Waiting;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Assumptions;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** The one headless Chromium of this JVM. Both programs are named to Selenium, so it never downloads either. */
final class Chromium {
    private static final String MISSING = "The browser tests need Chromium and chromedriver. Put them on PATH, or name"
            + " them with -Dgradewatch.chromium=FILE and -Dgradewatch.chromedriver=FILE.";
    /** Selenium warns when it has no bindings for the DevTools version; none are used. */
    private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");

    private static @Nullable ChromeDriver driver;

    private Chromium() {}

    /** With no browser the test is skipped, unless the environment variable CI is set: then it fails. */
    static synchronized ChromeDriver driver() {
        if (driver == null) {
            Optional<File> browser = find("gradewatch.chromium", "chromium", "chromium-browser", "google-chrome");
            Optional<File> chromedriver = find("gradewatch.chromedriver", "chromedriver");
            if (browser.isEmpty() || chromedriver.isEmpty()) {
                Assumptions.assumeTrue(System.getenv("CI") != null, MISSING);
                throw new AssertionError(MISSING);
            }
            driver = start(browser.get(), chromedriver.get());
            Runtime.getRuntime().addShutdownHook(new Thread(driver::quit));
        }
        return driver;
    }

    private static ChromeDriver start(File browser, File chromedriver) {
        SELENIUM_LOG.setLevel(Level.SEVERE);
        var options = new ChromeOptions()
                .setBinary(browser)
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--disable-dev-shm-usage",
                        "--no-first-run",
                        "--no-proxy-server",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--hide-scrollbars",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost");
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox"); // Chromium does not start as root without it
        }
        options.setPageLoadTimeout(Waiting.LIMIT);
        options.setCapability("goog:loggingPrefs", Map.of("browser", "SEVERE"));
        return new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver)
                        .withTimeout(Waiting.LIMIT)
                        .build(),
                options);
    }

    private static Optional<File> find(String setting, String... names) {
        String named = System.getProperty(setting);
        if (named != null) {
            if (!Files.isExecutable(Path.of(named))) {
                throw new AssertionError(setting + " names " + named + ", which is not a program.");
            }
            return Optional.of(new File(named));
        }
        String[] folders = System.getenv().getOrDefault("PATH", "").split(File.pathSeparator);
        return Arrays.stream(names)
                .flatMap(name -> Arrays.stream(folders).map(folder -> new File(folder, name)))
                .filter(file -> file.isFile() && file.canExecute())
                .findFirst();
    }
}
