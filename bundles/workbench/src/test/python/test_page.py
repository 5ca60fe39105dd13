"""The page, in headless Chromium. SCREENSHOT=FILE saves the README's picture."""

import json
import os
import shutil
import subprocess

import pytest
from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.ui import Select, WebDriverWait

DROP = """
const data = new DataTransfer();
data.items.add(new File([arguments[1]], arguments[0]));
document.body.dispatchEvent(new DragEvent("drop", {dataTransfer: data, bubbles: true}));
"""


class Page:
    def __init__(self, browser, downloads):
        self.browser, self.downloads = browser, downloads

    def __getitem__(self, selector):
        return self.browser.find_element(By.CSS_SELECTOR, selector)

    def text(self, selector):
        return self[selector].get_attribute("textContent")

    def number(self, selector):
        return float(self.text(selector).split()[0])

    def wait(self, condition):
        WebDriverWait(self.browser, 120, 0.1).until(lambda _: condition())

    def await_text(self, selector, text):
        self.wait(lambda: text in self.text(selector) and not self.text("#status"))

    def drop(self, name, content):
        self.browser.execute_script(DROP, name, content)
        self.await_text("#name", name)

    def open_building(self):
        Select(self["#example"]).select_by_value("building.json")
        self.await_text("#error", "at order 8")


@pytest.fixture(scope="module")
def chromium(tmp_path_factory):
    downloads = tmp_path_factory.mktemp("downloads")
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium")
    for flag in ("headless=new", "no-sandbox", "disable-dev-shm-usage", "disable-gpu"):
        options.add_argument("--" + flag)
    options.add_argument("--window-size=1400,1130")
    options.add_experimental_option("prefs", {"download.default_directory": str(downloads)})
    service = Service(shutil.which("chromedriver"))
    with webdriver.Chrome(service=service, options=options) as browser:
        yield Page(browser, downloads)


@pytest.fixture
def page(chromium, server):
    chromium.browser.get(server.address)
    chromium.await_text("#solvers", "norm.hybrid")
    yield chromium
    loaded = "return performance.getEntriesByType('resource').map(entry => entry.name)"
    for address in chromium.browser.execute_script(loaded):
        assert address.startswith(server.address)
    assert [e for e in chromium.browser.get_log("browser") if "429" not in e["message"]] == []


def test_a_dropped_file_shows_its_poles_norm_and_plot(page):
    page.drop("resonance.json", '{"num": [1], "den": [1, 0.2, 1]}')
    assert page.number("#norm") == pytest.approx(1 / (0.2 * 0.99**0.5), rel=1e-9)
    assert page.text("#poles") == "-0.1 ± 0.994987i"
    page.wait(lambda: page["#sigma"].get_property("naturalWidth") > 0)


def test_the_slider_moves_the_reduced_model_and_it_downloads(page):
    page.open_building()
    if "SCREENSHOT" in os.environ:
        page.browser.save_screenshot(os.environ["SCREENSHOT"])
    bound, plot = page.number("#bound"), page["#comparison"].get_attribute("src")
    page["#order"].send_keys(Keys.RIGHT * 4)
    page.await_text("#error", "at order 12")
    assert page.number("#error") <= page.number("#bound") < bound
    assert page["#comparison"].get_attribute("src") != plot

    Select(page["#format"]).select_by_visible_text(".json")
    page["#download"].click()
    saved = page.downloads / "building-order-12.json"
    page.wait(lambda: saved.exists() and saved.stat().st_size > 0)
    assert len(json.loads(saved.read_text())["A"]) == 12


def test_a_chosen_variant_shows_in_the_trace(page):
    page.open_building()
    Select(page['[aria-label="norm.bisection"]']).select_by_visible_text("prefer")
    page.await_text("#trace", "norm.bisection")
    Select(page["#method"]).select_by_value("residualization")
    page.await_text("#trace", "reduction.residualization")
    assert page.number("#dc-error") < 1e-12


def test_a_plugin_comes_and_goes_without_a_reload(page, server, tmp_path):
    project = tmp_path / "mine"
    new = [server.root / "plectic", "new", project, "--id", "norm.mine"]
    subprocess.run(new, check=True)
    build = [server.root / "mvnw" if not shutil.which("mvn") else "mvn", "-q", "-f", project]
    subprocess.run([*build, "package", "-Dmaven.test.skip"], check=True)
    page.drop("lag.json", '{"num": [3], "den": [1, 2]}')

    jar = shutil.copy(next(project.glob("target/*.jar")), server.plugins)
    page.await_text("#solvers", "norm.mine")
    Select(page['[aria-label="norm.mine"]']).select_by_visible_text("prefer")
    page.await_text("#trace", "norm.mine")
    os.remove(jar)
    page.wait(lambda: "norm.mine" not in page.text("aside") and not page.text("#status"))
    assert page.number("#norm") == pytest.approx(1.5)


def test_names_stay_text_and_a_bad_file_is_explained(page):
    name = "<img src=x onerror=alert(1)>.json"
    page.drop(name, '{"A": [[1, 2]], "B": [[1]], "C": [[1]]}')
    assert name in page.text("#model-notes .failure")
    assert len(page.browser.find_elements(By.TAG_NAME, "img")) == 2
    assert not page["#reduction"].is_displayed()
