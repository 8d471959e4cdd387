// Shows the steps that html_page.py has written and drawn. Only the drawings, which svg.py has
// escaped, are inserted as markup; everything else is inserted as text.

const { runs, rules, quotations, absent, palette } = JSON.parse(document.getElementById("data").textContent);
const $ = (id) => document.getElementById(id);

const SHORT_OUTLINE = 24; // a longer one opens only at the top and around the current step
const MOST_NAMES = 8;
const LARGEST_FIT = 1.55;
const LEGIBLE = 0.82; // the scale at which a vertex's name is still 11 pixels high
const MOST_GROWTH = 1.8; // names grow to make up for a small scale, until they would touch

let run, index, zoom;
let pictures; // for each step, the number of the piece in each slot
let slots, shown; // the slots' elements, and the pieces now in them
let outline; // one entry for each frame

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

function swatch(color) {
  const made = element("span", "swatch", color);
  const [paint, ink] = palette.at(Number((BigInt(color) - 1n) % BigInt(palette.length)));
  Object.assign(made.style, { background: paint, color: ink });
  return made;
}

// Our own sentences: I_α has a subscript, and no line breaks after the "c-" of "c-fan".
function prose(words) {
  return words.split(/(\b[cu]-fan|I_α)/).map((part, i) => {
    if (part === "I_α") return element("span", "", "I", element("sub", "", "α"));
    return i % 2 ? element("span", "term", part) : part;
  });
}

function names(vertices) {
  const listed = vertices.map((vertex) => element("bdi", "", run.names[vertex]));
  if (listed.length > MOST_NAMES) listed.splice(MOST_NAMES - 1, Infinity, "…");
  return listed.flatMap((name, i) => [i ? ", " : "", name]);
}

// Opening a run.

function openRun(chosen) {
  run = chosen;
  document.title = `${run.title} · edgecolor`;
  $("title").textContent = run.title;
  $("subtitle").textContent = run.subtitle;
  $("gallery").value = run.case;
  $("key-step").hidden = run.keyStep === null;
  $("key-step").textContent = run.stops.length ? "Next stop (N)" : `Go to the ${run.case ? "case" : "violation"}`;
  fillNote($("introduction"), run.stops.length ? "What you will see" : "What this case is", run.introduction);
  $("stops").replaceChildren(...run.stops.map(stopItem));
  $("slider").max = run.steps.length - 1;
  $("show-missing").checked = !run.crowded;
  $("code").hidden = $("code-switch").hidden = !run.steps.some((step) => step.stack.length);
  $("legend").replaceChildren(...run.legend.map(legendItem));
  buildCanvas();
  buildOutline();
  setZoom(LEGIBLE / MOST_GROWTH / fittingScale());
}

function fillNote(box, title, words) {
  box.querySelector("h2").textContent = title;
  box.querySelector("p").replaceChildren(...prose(words));
}

function stopItem({ step, title }) {
  const link = element("button", "", title);
  link.onclick = () => go(step);
  return element("li", "", link);
}

function legendItem([meaning, sample]) {
  const picture = element("span");
  picture.innerHTML = sample;
  picture.ariaHidden = "true";
  return element("li", "", picture, element("span", "", ...prose(meaning)));
}

function buildCanvas() {
  let picture = [];
  pictures = run.steps.map((step) => {
    picture = [...picture];
    for (const [slot, piece] of step.draw) picture[slot] = piece;
    return picture;
  });
  $("canvas").innerHTML = run.canvas;
  const svg = $("canvas").firstElementChild;
  slots = picture.map(() => svg.appendChild(document.createElementNS(svg.namespaceURI, "g")));
  shown = [];
}

function buildOutline() {
  $("outline").replaceChildren();
  outline = run.frames.map(outlineEntry);
  for (const entry of outline) {
    const parent = outline[entry.frame.parent];
    entry.depth = parent ? parent.depth + 1 : 0;
    if (parent && !parent.list) addBranch(parent);
    (parent?.list ?? $("outline")).append(entry.item);
  }
}

function outlineEntry(frame) {
  const detail = element("small", "", frame.detail);
  const subject = element("bdi", "", frame.subject);
  const link = element("button", "go", element("span", "", frame.title), " ", subject, " ", detail);
  link.onclick = () => go(frame.first);
  const row = element("div", "row", element("span", "toggle"), link);
  return { frame, row, item: element("li", "", row), list: null, open: null };
}

function addBranch(entry) {
  entry.list = entry.item.appendChild(element("ul"));
  entry.toggle = element("button", "toggle");
  entry.toggle.ariaLabel = `Inside ${entry.frame.title}`;
  entry.toggle.onclick = () => {
    entry.open = entry.item.classList.contains("closed");
    setOpen(entry, entry.open);
  };
  entry.row.firstChild.replaceWith(entry.toggle);
}

function setOpen(entry, open) {
  entry.item.classList.toggle("closed", !open);
  if (entry.toggle) entry.toggle.ariaExpanded = String(open);
}

function fittingScale() {
  const canvas = $("canvas");
  const { width, height } = canvas.firstElementChild.viewBox.baseVal;
  return Math.min((canvas.offsetWidth - 4) / width, (canvas.offsetHeight - 4) / height, LARGEST_FIT);
}

function setZoom(factor) {
  zoom = Math.min(Math.max(factor, 1), 16);
  const canvas = $("canvas");
  const svg = canvas.firstElementChild;
  const { width, height } = svg.viewBox.baseVal;
  const scale = zoom * fittingScale();
  const growth = $("show-missing").checked ? 1 : LEGIBLE / scale; // the rings need the room
  svg.style.setProperty("--names", Math.min(Math.max(growth, 1), MOST_GROWTH));
  const middle = (start, seen, whole) => (start + seen / 2) / whole;
  const x = middle(canvas.scrollLeft, canvas.clientWidth, canvas.scrollWidth);
  const y = middle(canvas.scrollTop, canvas.clientHeight, canvas.scrollHeight);
  Object.assign(svg.style, { width: `${width * scale}px`, height: `${height * scale}px` });
  canvas.scrollLeft = x * canvas.scrollWidth - canvas.clientWidth / 2;
  canvas.scrollTop = y * canvas.scrollHeight - canvas.clientHeight / 2;
  $("zoom-out").disabled = zoom === 1;
}

// Showing a step.

function show(wanted) {
  index = Math.min(Math.max(wanted, 0), run.steps.length - 1);
  const step = run.steps[index];
  pictures[index].forEach((piece, slot) => {
    if (shown[slot] !== piece) slots[slot].innerHTML = run.pieces[piece];
  });
  shown = pictures[index];
  bringIntoView(step.about);
  showWords(step);
  showNotes(step);
  showTally(step);
  showMissing(step);
  showChecks(step);
  showCode(step);
  showOutline(step);
  showControls();
}

function bringIntoView([vertex]) {
  if (vertex === undefined) return;
  const canvas = $("canvas");
  const [box, view] = [canvas.querySelector(`[data-vertex="${vertex}"]`), canvas].map((e) => e.getBoundingClientRect());
  const offset = (at, start, size) => (Math.abs(at - start - size / 2) > size / 3 ? at - start - size / 2 : 0);
  canvas.scrollBy(offset(box.x, view.x, view.width), offset(box.y, view.y, view.height));
}

function showWords(step) {
  const frame = run.frames[step.frame];
  const line = step.line && `line ${step.line} of the trace`;
  $("place").textContent = [frame.place, line].filter(Boolean).join(" · ");
  $("procedure").replaceChildren(frame.title, " ", element("span", "", step.case));
  $("sentence").replaceChildren(...step.sentence.flatMap(phrase));
  const named = Object.entries({ α: step.alpha, β: step.beta }).filter(([, color]) => color);
  $("facts").replaceChildren(
    element("span", "", `ℓ = ${step.uncolored} uncolored`),
    ...named.map(([name, color]) => element("span", "", `${name} = `, swatch(color))),
  );
}

function phrase(part) {
  if (typeof part === "string") return prose(part);
  return "color" in part ? swatch(part.color) : element("bdi", "", part.name);
}

function showNotes(step) {
  $("introduction").hidden = index > 0 || !run.introduction;
  $("bound").replaceChildren(...(step.bound ? prose(step.bound) : []));
  const stop = run.stops.findIndex((each) => each.step === index);
  $("stop").hidden = stop < 0;
  if (stop >= 0) fillNote($("stop"), `${stop + 1}. ${run.stops[stop].title}`, run.stops[stop].note);
}

function showTally({ tally, beta }) {
  $("tally").hidden = !tally;
  if (!tally) return;
  const parts = { "To try (S)": tally.waiting, Anchors: tally.anchors, Spent: tally.spent };
  const size = Object.values(parts).flat().length;
  $("i-alpha-heading").replaceChildren(...prose(`I_α has ${size} ${size === 1 ? "vertex" : "vertices"}`));
  $("i-alpha").replaceChildren(...Object.entries(parts).flatMap(([part, vertices]) => [
    element("dt", "", `${part}: ${vertices.length}`),
    element("dd", "", ...names(vertices)),
  ]));
  $("progress").textContent = `${tally.colored} colored; Theorem 25 needs ${tally.promised}`;
  const now = tally.queues.findIndex(([color]) => String(color) === beta);
  $("queues-heading").hidden = tally.queues.length === 0;
  $("queues").replaceChildren(...tally.queues.flatMap(([color, centers], i) => {
    const when = i < now ? "past" : i === now ? "now" : "";
    const fans = centers.length ? names(centers) : ["empty"];
    return [element("dt", when, swatch(color)), element("dd", when, ...fans)];
  }));
}

// Takes the place of the rings, when they are not drawn.
function showMissing({ about, missing }) {
  $("missing").hidden = missing.length === 0;
  $("missing-list").replaceChildren(...missing.flatMap(([colors, isAll], i) => [
    element("dt", "", ...names([about[i]])),
    element("dd", "", ...colors.map(swatch), isAll ? (colors.length ? "" : "none") : "…"),
  ]));
}

function showChecks({ checked, violation }) {
  $("checks").hidden = checked.length === 0;
  $("checked").replaceChildren(...checked.map((rule) => checkItem(rule, checked.length <= 3 && rule !== "event-order")));
  $("violation").hidden = !violation;
  if (!violation) return;
  const { paper, statement } = rules[violation.rule];
  $("violation").replaceChildren(
    element("strong", "", `This step breaks ${violation.rule} (${paper})`),
    element("p", "", violation.message),
    element("p", "statement", `The rule: ${statement}`),
    ruleLinks(violation.rule),
  );
}

function checkItem(rule, open) {
  const { paper, statement } = rules[rule];
  const summary = element("summary", "", element("span", "rule", rule), element("small", "", paper));
  const details = element("details", "", summary, element("p", "", statement), ruleLinks(rule));
  details.open = open;
  return element("li", "", details);
}

function showOutline(step) {
  const current = outline[step.frame];
  const isShort = outline.length <= SHORT_OUTLINE;
  const around = new Set();
  for (let entry = current; entry; entry = outline[entry.frame.parent]) around.add(entry);
  for (const entry of outline) {
    entry.row.classList.toggle("around", around.has(entry));
    entry.row.classList.toggle("current", entry === current);
    entry.row.ariaCurrent = entry === current ? "step" : null;
    setOpen(entry, around.has(entry) || (entry.open ?? (entry.depth < 3 || isShort)));
  }
  // scrollIntoView would move the whole page too, when the outline lies below the picture.
  const nav = $("outline").parentElement;
  const [row, frame] = [current.row, nav].map((box) => box.getBoundingClientRect());
  nav.scrollTop += Math.min(row.top - frame.top - 30, 0) + Math.max(row.bottom - frame.bottom + 30, 0);
}

function showControls() {
  for (const [name, stopsAt] of Object.entries(STRIDES)) {
    $(`${name}-back`).disabled = nextStop(stopsAt, -1) === index;
    $(`${name}-on`).disabled = nextStop(stopsAt, 1) === index;
  }
  $("key-step").disabled = index === nextKeyStep();
  $("slider").value = index;
  $("position").textContent = `Step ${index} of ${run.steps.length - 1}`;
  $("position").href = `#${runs.length > 1 ? `case=${run.case}&` : ""}step=${index}`;
}

// Moving.

const STRIDES = {
  step: () => true,
  recolor: (at) => run.steps[at].recolors,
  procedure: (at) => run.frames[run.steps[at].frame].first === at,
};

// With no stop left in that direction, the run's start or end is the next.
function nextStop(stopsAt, direction) {
  const end = direction > 0 ? run.steps.length - 1 : 0;
  let at = index;
  while (at !== end && !stopsAt((at += direction)));
  return at;
}

// The tour's next stop, or else the one step that the run is shown for.
function nextKeyStep() {
  if (!run.stops.length) return run.keyStep ?? index;
  return run.stops.find((stop) => stop.step > index)?.step ?? index;
}

function move(name, direction) {
  go(nextStop(STRIDES[name], direction));
}

function go(wanted) {
  show(wanted);
  try {
    history.replaceState(null, "", $("position").getAttribute("href"));
  } catch {
    // A notebook's frame has no address of its own to keep current.
  }
}

function followLink() {
  const link = new URLSearchParams(location.hash.slice(1));
  const chosen = runs.find((each) => each.case === link.get("case")) ?? run ?? runs[0];
  if (chosen !== run) openRun(chosen);
  const step = Number.parseInt(link.get("step"), 10);
  const last = run.steps.length - 1;
  show(Number.isNaN(step) ? (run.steps[last].violation ? last : 0) : step);
}

function onKey(event) {
  if (event.altKey || event.ctrlKey || event.metaKey || event.target === $("gallery")) return;
  if ($("rule").open) return;
  const stride = event.shiftKey ? "recolor" : "step";
  const action = {
    ArrowLeft: () => move(stride, -1),
    ArrowRight: () => move(stride, 1),
    ArrowUp: () => move("procedure", -1),
    ArrowDown: () => move("procedure", 1),
    n: () => go(nextKeyStep()),
    N: () => go(nextKeyStep()),
    c: () => $("show-code").click(),
    C: () => $("show-code").click(),
    Home: () => go(0),
    End: () => go(Infinity),
    "+": () => setZoom(zoom * 1.4),
    "-": () => setZoom(zoom / 1.4),
  }[event.key];
  if (!action) return;
  event.preventDefault();
  action();
}

for (const name of Object.keys(STRIDES)) {
  $(`${name}-back`).onclick = () => move(name, -1);
  $(`${name}-on`).onclick = () => move(name, 1);
}
$("slider").oninput = () => go($("slider").valueAsNumber);
$("key-step").onclick = () => go(nextKeyStep());
$("position").onclick = (event) => {
  event.preventDefault();
  go(index);
};
$("show-missing").onchange = () => setZoom(zoom);
$("show-code").onchange = centerLine;
$("rule").onclick = (event) => event.target === $("rule") && $("rule").close(); // on the backdrop
$("zoom-in").onclick = () => setZoom(zoom * 1.4);
$("zoom-out").onclick = () => setZoom(zoom / 1.4);
$("gallery").hidden = runs.length === 1;
$("gallery").append(...runs.map((each) => new Option(each.title, each.case)));
$("gallery").onchange = () => {
  openRun(runs[$("gallery").selectedIndex]);
  go(0);
};
addEventListener("keydown", onKey);
addEventListener("hashchange", followLink);
followLink();
new ResizeObserver(() => setZoom(zoom)).observe($("canvas"), { box: "border-box" });
