"""The page in a real browser."""

import csv
import io
import shutil

import pytest

api = pytest.importorskip("playwright.sync_api")
expect = api.expect
expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def browser():
    chromium = shutil.which("chromium") or pytest.skip("Chromium is not on PATH")
    with api.sync_playwright() as playwright:
        flags = ["--disable-gpu", "--disable-quic"]
        yield playwright.chromium.launch(executable_path=chromium, args=flags)


@pytest.fixture
def visit(browser, server):
    """Open the page. At the end it must have had no error, and asked no other server."""
    contexts, errors, requests = [], [], []

    def visit(url=server.url, **options):
        contexts.append(browser.new_context(**({"locale": "en-GB"} | options)))
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: errors.append(error))
        page.on("console", lambda line: line.type == "error" and errors.append(line.text))
        page.on("request", lambda request: requests.append(request.url.removeprefix("blob:")))
        page.goto(url)
        return page

    yield visit
    for context in contexts:
        context.close()
    assert not errors and all(url.startswith(server.url) for url in requests)


def test_a_word_is_explained_by_keyboard(visit):
    page = visit()
    page.get_by_label("Your text").fill("Dün o kitabı okudum.")
    expect(page.locator("#words .trm-text")).to_have_text(
        ["Dün", "o", "kitab", "ı", "oku", "du", "m", "."]
    )
    page.get_by_role("button", name="okudum: oku-PST-1SG").focus()
    page.keyboard.press("ArrowLeft")
    expect(page.locator("#sounds [lang]").last).to_have_text("kitab+ı")
    expect(page.locator("#sounds")).to_contain_text("is voiced")
    expect(page.locator("#paradigm table")).to_contain_text("kitaplardan")
    for gloss, meaning in [("POSS", "his, her, its"), ("ACC", "accusative")]:
        page.locator(".parse", has_text=gloss).press("Enter")
        expect(page.locator("#pieces li").last).to_contain_text(meaning)
    expect(page.locator("#pieces .note")).to_have_text("Without a suffix: singular · no possessor")
    page.get_by_role("button", name="Türkçe", exact=True).click()
    expect(page.locator("#sounds")).to_contain_text("yumuşar")


def test_proofreading_and_the_tools(visit):
    page = visit()
    field = page.get_by_label("Your text")
    field.fill("😀 Bu kitapı okudum.")
    expect(page.locator("#underlines mark")).to_have_text(["kitapı"])
    page.get_by_role("button", name="Change to kitabı").click()
    expect(field).to_have_value("😀 Bu kitabı okudum.")
    expect(page.locator("#verdict")).to_have_text("No mistakes found")
    field.fill("Cocuklar guldu.")
    for tool, text in [
        ("Restore Turkish letters", "Çocuklar güldü."),
        ("Negate", "Çocuklar gülmedi."),
        ("Undo", "Çocuklar güldü."),
    ]:
        page.get_by_role("button", name=tool).click()
        expect(field).to_have_value(text)


def test_text_stays_text_in_a_link_a_phone_and_a_download(visit):
    text = "<img src=x> =1+1 & @evde %25 Çekoslovakyalılaştıramadıklarımızdanmışsınız"
    page = visit()
    page.get_by_label("Your text").fill(text)
    page.get_by_role("button", name="Copy link").click()
    expect(page.get_by_role("status")).to_contain_text("The link is")
    for name, start in [("CoNLL-U", "# sent_id = 1\n"), ("CSV", "\ufeffsentence,word,")]:
        with page.expect_download() as download:
            page.get_by_role("button", name=f"Download as {name}").click()
        saved = download.value.path().read_text("utf-8")
        assert saved.startswith(start) and "@evde" in saved
    cells = [cell for row in csv.reader(io.StringIO(saved)) for cell in row]
    assert "'@evde" in cells and not any(cell.startswith(tuple("=+-@")) for cell in cells)

    size = {"width": 360, "height": 700}
    phone = visit(page.url, locale="tr-TR", viewport=size, color_scheme="dark")
    expect(phone.get_by_label("Metniniz")).to_have_value(text)
    expect(phone.locator("#pieces")).to_be_visible()
    expect(phone.locator("body")).to_have_css("background-color", "rgb(18, 20, 25)")
    assert phone.locator("main img").count() == 0
    assert phone.evaluate("document.documentElement.scrollWidth") == size["width"]
