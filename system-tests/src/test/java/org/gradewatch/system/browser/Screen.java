package org.gradewatch.system.browser;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Locale;
import java.util.Map;
import org.gradewatch.harness.Checkout;
import org.openqa.selenium.chrome.ChromeDriver;

/** The sizes at which pages must work. */
enum Screen {
    PHONE(390, 844),
    TABLET(768, 1024),
    DESKTOP(1360, 850);

    private final int width;
    private final int height;

    Screen(int width, int height) {
        this.width = width;
        this.height = height;
    }

    void use(ChromeDriver driver) {
        resize(driver, height);
    }

    /** Saves the whole page under system-tests/target/screenshots. */
    void photograph(ChromeDriver driver, String name) {
        resize(driver, ((Number) driver.executeScript("return document.documentElement.scrollHeight")).intValue());
        String png = (String)
                driver.executeCdpCommand("Page.captureScreenshot", Map.of()).get("data");
        use(driver);
        try {
            Path folder = Files.createDirectories(Checkout.root().resolve("system-tests/target/screenshots"));
            Files.write(
                    folder.resolve(name + "-" + name().toLowerCase(Locale.ROOT) + ".png"),
                    Base64.getDecoder().decode(png));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void resize(ChromeDriver driver, int toHeight) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", toHeight, "deviceScaleFactor", 1, "mobile", false));
    }
}
