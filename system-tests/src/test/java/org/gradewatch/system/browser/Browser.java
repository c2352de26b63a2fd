package org.gradewatch.system.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.gradewatch.harness.Waiting;
import org.gradewatch.system.harness.RunningSystem;
import org.openqa.selenium.By;
import org.openqa.selenium.NoSuchElementException;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.Select;

/** A user at a real browser. Links and buttons are found by their words, and inputs by their names. */
public final class Browser {
    private static final boolean SCREENSHOTS = Boolean.getBoolean("gradewatch.screenshots");
    private static final String SIGN_IN = "/sign-in?next=/alerts";
    private static final String UNLABELLED_INPUTS = """
            return [...document.querySelectorAll('input:not([type=hidden]), select, textarea')]
                .filter(input => !input.labels.length && !input.ariaLabel && !input.hasAttribute('aria-labelledby'))
                .map(input => input.name)""";

    private final ChromeDriver driver;
    private final URI site;
    private final String scope;
    private final boolean scansUnits;

    private Browser(ChromeDriver driver, URI site, String scope, boolean scansUnits) {
        this.driver = driver;
        this.site = site;
        this.scope = scope;
        this.scansUnits = scansUnits;
    }

    /** A browser with no cookies. A thread has only one, so making another ends the use of this one. */
    public static Browser signedOut(RunningSystem system) {
        return signedOut(system, true);
    }

    private static Browser signedOut(RunningSystem system, boolean scansUnits) {
        ChromeDriver driver = Chromium.driver();
        driver.get("about:blank");
        driver.executeCdpCommand("Network.clearBrowserCookies", Map.of());
        Screen.DESKTOP.use(driver);
        var browser = new Browser(driver, system.url(), "body", scansUnits);
        browser.consoleErrors();
        return browser;
    }

    public static Browser signedIn(RunningSystem system, String role) {
        return signedOut(system).open(SIGN_IN).signIn(system.token(role));
    }

    /** Sentences that release 0.1.0 stored stay in psi, so these pages are not held to {@link MetricScan}. */
    public static Browser signedInAfterUpgrade(RunningSystem system, String role) {
        return signedOut(system, false).open(SIGN_IN).signIn(system.token(role));
    }

    public Browser signIn(String token) {
        // Pasted, as a user would: typing a token key by key takes seconds.
        driver.executeScript("arguments[0].value = arguments[1]", input("token"), token);
        return click("Sign in");
    }

    public Browser open(String path) {
        driver.get(site.resolve(path).toString());
        return scanned();
    }

    /** The same browser, looking only inside the first element that a CSS selector matches. */
    public Browser within(String selector) {
        return new Browser(driver, site, selector, scansUnits);
    }

    /** Clicks the link or button with exactly these words, agrees to its question, and waits for the next page. */
    public Browser click(String words) {
        driver.executeScript("window.left = true");
        onFresh(By.xpath(".//*[self::a or self::button][normalize-space() = \"" + words + "\"]"), control -> {
            boolean asks =
                    Boolean.TRUE.equals(driver.executeScript("return !!arguments[0].form?.dataset.confirm", control));
            control.click();
            if (asks) {
                driver.switchTo().alert().accept();
            }
        });
        Waiting.until(
                "the page after " + words,
                () -> Boolean.TRUE.equals(
                        driver.executeScript("return !window.left && document.readyState === 'complete'")));
        return scanned();
    }

    /** Each run sends that button's form as it stands now, as the clicks of a double-click do, and must be accepted. */
    public Runnable pressing(String words) {
        onFresh(
                By.xpath(".//button[normalize-space() = \"" + words + "\"]"),
                button -> driver.executeScript("""
                const form = arguments[0].form, body = new URLSearchParams(new FormData(form, arguments[0]));
                window.press = () => fetch(form.action, {method: 'POST', body}).then(answer => answer.status)""", button));
        return () ->
                assertThat(driver.executeScript("return press()")).as(words).isEqualTo(200L);
    }

    /** Opens the folded part whose summary holds these words. */
    public Browser unfold(String words) {
        onFresh(
                By.xpath(".//details[not(@open)]/summary[contains(normalize-space(), \"" + words + "\")]"),
                WebElement::click);
        return this;
    }

    public Browser fill(String name, String text) {
        WebElement input = input(name);
        input.clear();
        input.sendKeys(text);
        return this;
    }

    /** Every input whose name starts so. */
    public Browser fillEach(String start, String text) {
        driver.findElements(By.cssSelector("input[name^='" + start + "']"))
                .forEach(input -> fill(String.valueOf(input.getDomAttribute("name")), text));
        return this;
    }

    public Browser select(String name, String value) {
        new Select(input(name)).selectByValue(value);
        return this;
    }

    /** Ticks a checkbox or a radio button; the value of a lone checkbox is "true". */
    public Browser tick(String name, String value) {
        onFresh(By.cssSelector("input[name='" + name + "'][value='" + value + "']"), box -> {
            if (!box.isSelected()) {
                box.click();
            }
        });
        return this;
    }

    /** Ticks an option of a picker, and searches for it first if it is not on offer. */
    public Browser pick(String name, String value) {
        if (count("input[name='" + name + "'][value='" + value + "']") == 0) {
            fill("_find." + name, value);
            Waiting.until(
                    "the picker offers " + value,
                    () -> count("input[name='" + name + "'][value='" + value + "']") > 0
                            && count(".picker .htmx-request, .picker .htmx-settling") == 0);
        }
        return tick(name, value);
    }

    public Browser attach(String name, Path file) {
        input(name).sendKeys(file.toAbsolutePath().toString());
        return this;
    }

    public String valueOf(String name) {
        return String.valueOf(input(name).getDomProperty("value"));
    }

    /** The words that can be seen, with each run of white space as one space. */
    public String text() {
        Object text = driver.executeScript("return document.querySelector(arguments[0])?.innerText ?? ''", scope);
        return String.valueOf(text).replaceAll("[\\s\\u00a0]+", " ").strip();
    }

    public String path() {
        return URI.create(String.valueOf(driver.getCurrentUrl())).getPath();
    }

    public int count(String selector) {
        return driver.findElements(By.cssSelector(selector)).size();
    }

    /** Waits for the page to show these words by itself. */
    public Browser awaitText(String words) {
        Waiting.untilAsserted(() -> assertThat(text()).contains(words));
        return scanned();
    }

    public Browser reloadUntil(String words) {
        Waiting.untilAsserted(() -> {
            if (!text().contains(words)) {
                driver.navigate().refresh();
            }
            assertThat(text()).contains(words);
        });
        return scanned();
    }

    /**
     * Checks that the page fits a phone, a tablet and a desktop, labels its inputs and broke no rule of the security policy.
     * With -Dgradewatch.screenshots=true it also saves a picture at each size.
     */
    public Browser inspect(String name) {
        for (Screen screen : Screen.values()) {
            screen.use(driver);
            if (SCREENSHOTS) {
                screen.photograph(driver, name);
            }
            assertThat(driver.executeScript("return document.documentElement.scrollWidth - innerWidth"))
                    .as("pixels by which %s is wider than a %s", name, screen)
                    .isEqualTo(0L);
        }
        assertThat((List<?>) driver.executeScript(UNLABELLED_INPUTS))
                .as("inputs with no label on " + name)
                .isEmpty();
        assertThat(consoleErrors()).as("console errors up to " + name).isEmpty();
        return this;
    }

    /** For what the methods above do not cover. */
    public ChromeDriver driver() {
        return driver;
    }

    private Browser scanned() {
        if (scansUnits) {
            MetricScan.check(driver);
        }
        return this;
    }

    /** Those since the last call. A refused form is logged for its status, and is no error of the page. */
    private List<String> consoleErrors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> !message.contains("status of 4") || message.matches(".*/(assets|webjars)/.*"))
                .toList();
    }

    private WebElement input(String name) {
        return visible(By.cssSelector(":is(input, select, textarea)[name='" + name + "']"));
    }

    /** A live part of the page may be replaced between finding an element and using it. */
    private void onFresh(By locator, Consumer<WebElement> action) {
        Waiting.patiently()
                .ignoreException(StaleElementReferenceException.class)
                .until(() -> {
                    action.accept(visible(locator));
                    return true;
                });
    }

    /** The page's own content is searched before the menu. */
    private WebElement visible(By locator) {
        List<String> areas = scope.equals("body") ? List.of("main", "body") : List.of(scope);
        return areas.stream()
                .flatMap(area -> driver.findElement(By.cssSelector(area)).findElements(locator).stream())
                .filter(WebElement::isDisplayed)
                .findFirst()
                .orElseThrow(
                        () -> new NoSuchElementException(locator + " is not on " + path() + ", which says: " + text()));
    }
}
