package org.gradewatch.system.browser;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.gradewatch.harness.Installed;
import org.gradewatch.harness.Waiting;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** One headless Chromium for each thread that runs tests. Both programs are named to Selenium, so it downloads neither. */
final class Chromium {
    /** Selenium warns when it has no bindings for the DevTools version; none are used. */
    private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");

    private static final ThreadLocal<ChromeDriver> DRIVER = ThreadLocal.withInitial(Chromium::startUntilExit);

    private Chromium() {}

    static ChromeDriver driver() {
        return DRIVER.get();
    }

    private static ChromeDriver startUntilExit() {
        // The shell is the same engine without the windows and toolbars, which cost much and show nothing here.
        File browser =
                find("gradewatch.chromium", "chromium-headless-shell", "chromium", "chromium-browser", "google-chrome");
        ChromeDriver driver = start(browser, find("gradewatch.chromedriver", "chromedriver"));
        Runtime.getRuntime().addShutdownHook(new Thread(driver::quit));
        return driver;
    }

    private static ChromeDriver start(File browser, File chromedriver) {
        SELENIUM_LOG.setLevel(Level.SEVERE);
        var options = new ChromeOptions()
                .setBinary(browser)
                .addArguments(
                        "--headless",
                        // The browser ends when the pipe closes, also where a script stands between it and the driver.
                        "--remote-debugging-pipe",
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

    private static File find(String setting, String... names) {
        String path = System.getProperty(setting);
        if (path != null && !Files.isExecutable(Path.of(path))) {
            throw new AssertionError(setting + " names " + path + ", which is not a program.");
        }
        return new File(path != null ? path : Installed.program(names));
    }
}
