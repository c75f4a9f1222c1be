package dev.headroom.app;

import static org.awaitility.Awaitility.await;

import dev.headroom.testing.Tools;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium, kept off the network. */
public final class Browser implements AutoCloseable {
    private final ChromeDriver driver;

    public Browser() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(Tools.require("chromium").toFile())
                .addArguments(
                        "--headless",
                        "--window-size=1366,900",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, Level.SEVERE.getName()));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(Tools.require("chromedriver").toFile())
                        .build(),
                options);
    }

    public void open(String url) {
        driver.get(url);
    }

    public void reload() {
        driver.navigate().refresh();
    }

    /** Tries again if the page is redrawn under the pointer. */
    public void click(String text) {
        await().atMost(Duration.ofMinutes(1)).ignoreExceptions().until(() -> {
            driver.findElement(By.xpath("//*[(self::a or self::button) and starts-with(., '" + text + "')]"))
                    .click();
            return true;
        });
    }

    public String text(String selector) {
        return (String) driver.executeScript("return document.querySelector(arguments[0])?.innerText ?? ''", selector);
    }

    public void awaitText(String selector, String part) {
        await().atMost(Duration.ofMinutes(1)).until(() -> text(selector), shown -> shown.contains(part));
    }

    /** Types into a field, or chooses a file. */
    public void type(String selector, String text) {
        driver.findElement(By.cssSelector(selector)).sendKeys(text);
    }

    /** Shows the page as a screen of this size does. */
    public void resize(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    /** Whether an element is shown whole without scrolling. */
    public boolean isOnFirstScreen(String selector) {
        return Boolean.TRUE.equals(driver.executeScript(
                "const box = document.querySelector(arguments[0]).getBoundingClientRect();"
                        + " return box.height > 0 && box.bottom + scrollY <= innerHeight && box.right <= innerWidth",
                selector));
    }

    public int count(String selector) {
        return driver.findElements(By.cssSelector(selector)).size();
    }

    /** What the page has written to the console's error log since the last call. */
    public List<String> errors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
