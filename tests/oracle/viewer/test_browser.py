"""The page in headless Chromium. The tests share one browser and one tab."""

import json
import shutil

import pytest

import edgecolor
from edgecolor.drawing import marks
from edgecolor.examples import example, gallery_example
from edgecolor.graphs.named import named_graph
from edgecolor.sources.places import places_of
from edgecolor.viewer import Explanation, explain, explain_case, explain_trace
from edgecolor_invariants import CASES
from edgecolor_invariants.violations import printable
from tests.oracle.viewer.support import (
    AWKWARD_LABELS,
    CLASH,
    colored,
    colorings_by_line,
    gallery_run,
    lines_of,
    trace_of,
)

GALLERY = [*CASES, "tour"]
LAPTOP = {"width": 1280, "height": 680}
PATIENCE = 600_000  # in milliseconds: only a hang should reach it, however busy the machine

# Presses "next step" to the end, and reads each picture as a reader would: by paint and by text.
WALK = """() => {
  const all = (selector, root = document) => [...root.querySelectorAll(selector)];
  const each = (key, read) => Object.fromEntries(
    all(`#canvas [data-${key}]`).map((node) => [node.getAttribute(`data-${key}`), read(node)]));
  const words = (node) => all("text", node).map((text) => text.textContent);
  const touch = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1
    && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;
  const overlaps = () => {
    const notes = all("#canvas :is([data-badge], [data-vertex], [data-missing], [data-tag])")
      .map((node) => node.querySelector("polygon ~ rect") ?? node)
      .map((node) => [node, node.getBoundingClientRect()]);
    const frame = document.querySelector("#canvas svg").getBoundingClientRect();
    const cut = ([, box]) => box.left < frame.left || box.right > frame.right
      || box.top < frame.top || box.bottom > frame.bottom;
    return notes.flatMap((note, i) => (
      cut(note) || notes.slice(0, i).some((other) => touch(note[1], other[1]))
        ? [note[0].textContent] : []));
  };
  const steps = [];
  for (const next = document.getElementById("step-on"); ; next.click()) {
    steps.push({
      strokes: each("edge", (node) => {
        const style = getComputedStyle(node.querySelector("path"));
        return [style.stroke, style.strokeDasharray !== "none"];
      }),
      badges: each("badge", words),
      missing: each("missing", words),
      sentence: document.getElementById("sentence").textContent,
      overlaps: overlaps(),
      scrolls: all("html, header, footer, aside, #canvas").some(
        (box) => box.scrollWidth > box.clientWidth),
    });
    if (next.disabled) return steps;
  }
}"""


# Changes the address, and returns once the page's own listener has heard of it.
FOLLOW = """(link) => new Promise((done) => {
  addEventListener("hashchange", () => done(), { once: true });
  location.hash = link;
})"""


@pytest.fixture(scope="module")
def browser():
    """Not for the whole session: Playwright keeps an event loop running, which other tests mind."""
    path = next(filter(None, map(shutil.which, ("chromium", "chromium-browser"))), None)
    if path is None:
        pytest.skip("no chromium on PATH, so the page is not tested in a browser")
    playwright = pytest.importorskip("playwright.sync_api")
    quiet = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-sync"]
    with playwright.sync_playwright() as driver:
        launched = driver.chromium.launch(executable_path=path, args=quiet, timeout=PATIENCE)
        yield launched
        launched.close()


@pytest.fixture(scope="module")
def tab(browser):
    """One tab, and all that it has complained of or fetched."""
    page, complaints = browser.new_page(viewport=LAPTOP, offline=True), []
    page.set_default_timeout(PATIENCE)
    page.on("console", lambda message: complaints.append(message.text))
    page.on("pageerror", lambda error: complaints.append(str(error)))
    page.on("request", lambda r: r.is_navigation_request() or complaints.append(r.url))
    return page, complaints


@pytest.fixture
def show(tab, tmp_path):
    page, complaints = tab

    def open_page(explanation, link=""):
        file = tmp_path / f"{len(list(tmp_path.iterdir()))}.html"
        is_text = isinstance(explanation, str)
        file.write_text(explanation if is_text else explanation.html(), encoding="utf-8")
        page.goto(file.as_uri() + link)
        return page

    complaints.clear()
    yield open_page
    assert complaints == []


@pytest.fixture(scope="module")
def gallery_address(tmp_path_factory):
    file = tmp_path_factory.mktemp("gallery") / "all.html"
    file.write_text(Explanation(*map(gallery_run, GALLERY)).html(), encoding="utf-8")
    return file.as_uri()


@pytest.fixture
def gallery(tab, show, gallery_address):
    """The page of all cases. Loading is slow, so it stays open from test to test."""
    page, _ = tab
    if not page.url.startswith(gallery_address):
        page.goto(gallery_address)
    return page


def rgb(paint):
    return f"rgb{tuple(bytes.fromhex(paint[1:]))}"


def assert_drawn(step, colors, ends):
    """The strokes, the numbers and the missing colors all say what `colors` says.

    Returns, for each vertex, the first color that it neither has nor is shown to miss.
    """
    for edge in range(len(ends)):
        stroke, color = step["strokes"][str(edge)], colors.get(edge)
        badge = step["badges"].get(str(edge), [""])[0]
        if edge not in colors:
            assert (stroke, badge) == ([rgb(marks.FAINT), False], "")
        elif color is None:
            assert (stroke, badge.isdigit()) == ([rgb(marks.SOFT_INK), True], False)
        else:
            assert (stroke, badge) == ([rgb(marks.hue(color)[0]), False], str(color))
    beyond = set()
    for vertex in {vertex for edge in colors for vertex in ends[edge]}:
        present = {color for edge, color in colors.items() if vertex in ends[edge]}
        missing = set(map(int, step["missing"][str(vertex)]))
        assert not missing & present
        beyond.add(min(set(range(1, 99)) - missing - present))
    return beyond


def assert_follows_the_trace(steps, lines):
    """Every step shows the colors after its line, and every line that changes one has a step."""
    colorings, ends = colorings_by_line(lines), json.loads(lines[0])["edges"]
    numbers = [step.line for step in explain_trace(lines)._runs[0].steps]
    assert (numbers[0], numbers[-1]) == (1, len(lines))
    for step, line in zip(steps, numbers, strict=True):
        beyond = assert_drawn(step, colorings[line], ends)
        assert len(beyond) == 1 or '"combine"' in lines[line - 1]  # it goes past the palette
    changes = {n for n in colorings if n > 1 and colorings[n] != colorings[n - 1]}
    assert changes <= set(numbers)


@pytest.mark.parametrize("case", GALLERY)
def test_every_step_of_a_case_is_drawn_as_its_trace_says_and_nothing_overlaps(gallery, case):
    gallery.select_option("#gallery", case)
    steps = gallery.evaluate(WALK)
    assert_follows_the_trace(steps, trace_of(gallery_example(case).run))
    assert [step["overlaps"] for step in steps if step["overlaps"]] == []
    assert not any(step["scrolls"] for step in steps)
    assert all(step["sentence"].endswith(".") for step in steps)


def test_a_whole_recursion_is_drawn_as_its_trace_says(show):
    lines = trace_of(lambda observer: edgecolor.color(named_graph("K7"), observer=observer))
    assert_follows_the_trace(show(explain_trace(lines)).evaluate(WALK), lines)


def test_the_comparison_notices_a_wrong_paint_and_an_overlap(show):
    lines = trace_of(example("color-one").run)
    page = explain_trace(lines).html()
    repainted = page.replace(f'stroke=\\"{marks.hue(1)[0]}', f'stroke=\\"{marks.hue(2)[0]}')
    with pytest.raises(AssertionError):
        assert_follows_the_trace(show(repainted).evaluate(WALK), lines)
    swollen = page.replace('font-size=\\"19', 'font-size=\\"90')
    assert any(step["overlaps"] for step in show(swollen).evaluate(WALK))


def position(page):
    return int(page.inner_text("#position").split()[1])


def test_buttons_keys_and_slider_move_both_ways(show):
    page = show(explain_case("activate-c-fan/I"))
    first = page.inner_html("#canvas")
    assert page.is_disabled("#step-back")
    for button, key, stops in [
        ("step", ("ArrowRight", "ArrowLeft"), [1, 2, 3]),
        ("recolor", ("Shift+ArrowRight", "Shift+ArrowLeft"), [10, 12, 13]),  # flip, shift, color
        ("procedure", ("ArrowDown", "ArrowUp"), [1, 2, 9]),
    ]:
        seen = []
        for press in (page.keyboard.press, lambda _, b=button: page.click(f"#{b}-on")):
            for _ in stops:
                press(key[0])
                seen.append(position(page))
            page.click(f"#{button}-back")
            seen.append(position(page))
            page.keyboard.press(key[1])
            seen.append(position(page))
            page.keyboard.press("Home")
        assert seen == 2 * [*stops, stops[1], stops[0]]
    assert page.inner_html("#canvas") == first
    page.fill("#slider", "11")
    assert page.inner_text("#procedure") == "Activate-c-Fan Case I"
    page.keyboard.press("ArrowRight")  # the slider has the focus, and must not move twice
    assert position(page) == 12
    assert {"shift", "proper", "c-fan"} <= set(page.locator("#checked .rule").all_inner_texts())
    page.keyboard.press("End")
    assert page.is_disabled("#step-on")


def test_a_link_points_at_a_step_of_a_case(show):
    cases = ["color-one", "merge-fans/III", "disconnect-vertex/3a"]
    page = show(Explanation(*map(gallery_run, cases)), "#case=merge-fans/III&step=7")
    assert (page.inner_text("h1"), position(page)) == ("Merge-Fans, Case III", 7)
    page.select_option("#gallery", "disconnect-vertex/3a")
    page.click("#key-step")
    link = page.evaluate("location.hash")  # page.url learns of a change only later
    assert link == f"#case=disconnect-vertex/3a&step={position(page)}"
    page.reload()
    assert page.inner_text("#procedure") == "Disconnect-Vertex Case 3a"
    assert page.inner_text("#place") == "§9, Proposition 17"
    assert page.get_attribute("[data-damaged]", "data-vertex") == "5"
    assert page.get_attribute("[data-fan=u-fan]", "data-leaves") == "2 6"
    assert page.get_attribute("[data-path]", "data-path") == "5 4 3 1 0"
    last = len(gallery_run("disconnect-vertex/3a").steps) - 1
    for link, expected in [
        ("step=99999", last),
        ("step=-3", 0),
        ("step=5", 5),
        ("step=x&case=y", 0),
    ]:
        page.evaluate(FOLLOW, link)
        assert position(page) == expected


def test_the_outline_shows_the_recursion_and_leads_to_a_call(show):
    page = show(explain(named_graph("K7")))
    rows = page.locator("#outline .go:visible").all_inner_texts()
    top = ["The run", "Whole graph 21 edges, d = 6", "Left half 11 edges, d = 4"]
    assert [" ".join(row.split()) for row in rows[:3]] == top
    page.locator("#outline .closed > .row .toggle:visible").first.click()
    assert page.locator("#outline .go:visible").count() > len(rows)
    page.locator("#outline .go:visible", has_text="Make-Primed-Fan").last.click()
    assert page.inner_text("#procedure").strip() == "Make-Primed-Fan"
    page.keyboard.press("ArrowRight")
    center = page.locator("#sentence bdi").first.inner_text()
    assert page.inner_text(".row.current").split() == ["Make-Primed-Fan", "at", center]


def test_the_picture_can_be_enlarged_and_cleared_of_missing_colors(show):
    page = show(explain_case("color-one"))
    fitted = page.locator("#canvas svg").bounding_box()["width"]
    page.click("#zoom-in")
    assert page.locator("#canvas svg").bounding_box()["width"] > 1.3 * fitted
    assert page.locator("[data-missing]:visible").count() == 4
    page.uncheck("#show-missing")
    assert page.locator("[data-missing]:visible").count() == 0


def test_a_large_graph_has_its_missing_colors_listed_beside_the_picture(show):
    path = [[v, v + 1] for v in range(29)]
    page = show(
        explain_trace(
            lines_of(
                colored(0, 1),
                colored(1, 3),
                {"event": "end"},
                vertices=30,
                edges=path,
                partial=True,
            )
        ),
        "#step=2",
    )
    assert page.locator("[data-missing]:visible").count() == 0
    assert page.locator("#missing dt:visible").all_text_contents() == ["v1", "v2"]
    assert page.locator("#missing dd:visible").all_text_contents() == ["2", "12"]
    page.check("#show-missing")
    assert page.locator("[data-missing]:visible").count() == 30
    assert page.is_hidden("#missing")


# The height in pixels of the smallest name, and whether this vertex is in view.
LEGIBILITY = """(vertex) => {
  const heights = [...document.querySelectorAll("[data-vertex] text")].map(
    (text) => text.getAttribute("font-size") * text.getScreenCTM().d);
  const [box, view] = [`[data-vertex="${vertex}"]`, "#canvas"].map(
    (selector) => document.querySelector(selector).getBoundingClientRect());
  return [Math.min(...heights),
    box.left > view.left && box.right < view.right
    && box.top > view.top && box.bottom < view.bottom];
}"""


def test_names_are_legible_at_60_vertices_and_the_view_follows_the_step(show):
    ring = [[v, (v + 1) % 60] for v in range(60)]
    steps = (colored(0, 1), colored(30, 1), {"event": "end"})
    page = show(explain_trace(lines_of(*steps, vertices=60, edges=ring, partial=True)), "#step=1")
    height, in_view = page.evaluate(LEGIBILITY, 0)
    assert height >= 11
    assert in_view
    assert not page.evaluate(LEGIBILITY, 30)[1]
    page.keyboard.press("ArrowRight")
    assert page.evaluate(LEGIBILITY, 30)[1]


def test_a_case_opens_by_saying_what_it_is(gallery):
    gallery.select_option("#gallery", "merge-fans/II")
    assert "reaches a leaf of another c-fan" in gallery.inner_text("#introduction")
    gallery.click("#key-step")
    assert gallery.is_hidden("#introduction")


def test_the_tour_leads_from_stop_to_stop_and_shows_what_the_count_rests_on(gallery):
    def rows(selector):
        return [row.strip() for row in gallery.locator(selector).all_text_contents()]

    gallery.select_option("#gallery", "tour")
    assert gallery.is_hidden("#tally")
    assert {"Stage of β = 2", "Merge-Fans at U Case II"} <= set(rows("#outline .go"))
    for stop in gallery_run("tour").stops:
        gallery.click("#key-step")
        assert position(gallery) == stop.step
        assert stop.title in gallery.inner_text("#stop")
        if stop.title == "P is out of reach":
            assert rows("[data-i-alpha] text") == list("AEFGHT")
            assert rows("#i-alpha dd") == ["", "E, F", "A, G, H, T"]
            assert rows("#queues > *") == ["2", "empty", "3", "U", "4", "empty", "5", "empty"]
            assert gallery.inner_text("#progress") == "3 colored; Theorem 25 needs 1"
            assert gallery.locator("[data-disconnected]").count() == 1
    assert gallery.inner_text("#bound").startswith("Theorem 25: ℓ fell by 4.")
    assert gallery.is_disabled("#key-step")


def test_a_wrong_trace_opens_at_its_violation_with_the_witness_marked(show):
    page = show(explain_trace(CLASH))
    assert page.inner_text("#position") == "Step 3 of 3"
    assert page.inner_text("#place") == "line 4 of the trace"
    assert "meet at vertex 1 and both have color 1" in page.inner_text("#violation")
    assert page.get_attribute("[data-witness-edges]", "data-witness-edges") == "0 1"
    assert page.get_attribute("[data-witness-edges]", "data-witness-vertices") == "1"
    page.click("#step-back")
    assert page.is_hidden("#violation")
    assert page.locator("[data-witness-edges]").count() == 0


MARKED = """() => {
  const line = document.querySelector("#lines [aria-current]");
  const [box, pane] = [line, line.parentElement].map((node) => node.getBoundingClientRect());
  const inView = box.top >= pane.top && box.bottom <= pane.bottom;
  return [line.textContent.trim(), inView, document.documentElement.scrollWidth <= innerWidth];
}"""


@pytest.mark.parametrize("width", [1280, 360])
def test_the_code_pane_follows_the_step_and_leads_into_a_call(show, width):
    page = show(explain_case("merge-fans/II"))
    page.set_viewport_size(LAPTOP | {"width": width})
    try:
        page.click("#key-step")
        assert page.evaluate(MARKED) == ['run.case("merge-fans/II")', True, True]
        page.keyboard.press("ArrowRight")
        assert page.evaluate(MARKED) == ["collection.discard(other)", True, True]
        assert page.inner_text("#calls [aria-pressed=true]") == "merge_fans"
        page.locator("#calls button").last.click()
        assert page.evaluate(MARKED) == ["self.run.report(DiscardFan, fan.center)", True, True]
        page.keyboard.press("c")
        assert page.is_hidden("#code")
    finally:
        page.set_viewport_size(LAPTOP)


def test_a_checked_rule_opens_its_checker_and_its_theorem(gallery):
    step = next(i for i, s in enumerate(gallery_run("tour").steps) if "lemma-19" in s.checked)
    gallery.evaluate(FOLLOW, f"case=tour&step={step}")
    item = gallery.locator("#checked li", has_text="lemma-19")
    item.locator("summary").click()
    item.get_by_text("Coq statement").click()
    for part, definitions in places_of("lemma-19").items():
        lines = gallery.locator(f"[data-part={part}] .line").all_text_contents()
        assert "\n".join(lines) == "\n".join(each.source for each in definitions)
    gallery.keyboard.press("ArrowRight")
    assert (position(gallery), gallery.is_visible("#rule")) == (step, True)
    gallery.keyboard.press("Escape")
    assert gallery.is_hidden("#rule")


def test_a_trace_has_no_code_pane_but_its_violation_opens_the_checker(show):
    page = show(explain_trace(CLASH))
    assert (page.is_hidden("#code"), page.is_hidden("#code-switch")) == (True, True)
    page.locator("#violation").get_by_text("Checker").click()
    assert "def check_proper(" in page.inner_text("#rule")


def test_labels_stay_text(show):
    star = [(AWKWARD_LABELS[0], label) for label in AWKWARD_LABELS[1:]]
    page = show(explain(star, procedure="color-many", title=AWKWARD_LABELS[1]))
    told = " ".join(step["sentence"] for step in page.evaluate(WALK))
    expected = list(map(printable, AWKWARD_LABELS))
    assert page.locator("[data-vertex] title").all_text_contents() == expected
    assert all(label in told for label in expected)
    assert page.title() == f"{AWKWARD_LABELS[1]} · edgecolor"
    assert (page.locator("img").count(), page.locator("script").count()) == (0, 2)


def test_the_page_works_in_a_notebook_frame(show):
    page = show(f"<meta charset=utf-8>{explain_case('color-one')._repr_html_()}")
    inside = page.frame_locator("iframe")
    # A real click can reach the outer page, until the frame has been painted in its own process.
    inside.locator("#step-on").dispatch_event("click")
    assert inside.locator("#position").inner_text().startswith("Step 1 of")
