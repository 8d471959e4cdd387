"use strict";
// The code pane, and the window that shows a rule's checker and theorem. It is joined to page.js.

const PARTS = { checker: "Checker", theorem: "Coq statement", code: "Code" };
const TOKENS = {
  py: /("""[^]*?"""|#.*)|("[^"\n]*")|\b(and|assert|class|def|del|elif|else|except|for|from|if|in|is|not|or|raise|return|try|while|with|yield)\b/g,
  v: /(\(\*[^]*?\*\))|("[^"\n]*")|\b(Definition|Fixpoint|exists|forall|fun|in|let|match|with|end)\b/g,
};

// One element for each line. A wrapped line hangs below its own indentation.
function listing({ file, first, source }) {
  const tokens = TOKENS[file.split(".").at(-1)];
  const rows = source.split("\n").map((text, i) => {
    const row = element("div", "line", element("code"));
    row.dataset.line = first + i;
    row.style.setProperty("--indent", `${Math.max(text.search(/\S/), 0) + 4}ch`);
    return row;
  });
  let at = 0;
  source.split(tokens).forEach((part, i) => {
    const kind = ["", "comment", "string", "keyword"][i % 4];
    part?.split("\n").forEach((text, next) => {
      rows[(at += next ? 1 : 0)].firstChild.append(kind ? element("span", kind, text) : text);
    });
  });
  return rows;
}

// The pane shows the innermost procedure, not the method of a structure that it has called.
function showCode({ stack: calls }) {
  $("calls").replaceChildren();
  if (calls.length === 0) {
    $("file").textContent = "";
    $("lines").replaceChildren(element("p", "", "No procedure is running at this step."));
    return;
  }
  for (const call of calls) {
    const button = element("button", "", quotations[call[0]].name);
    button.onclick = () => showCall(button, call);
    $("calls").append(button);
  }
  const running = Math.max(calls.findLastIndex(([number]) => !quotations[number].name.includes(".")), 0);
  showCall($("calls").children[running], calls[running]);
}

function showCall(button, [number, line]) {
  for (const each of $("calls").children) each.ariaPressed = String(each === button);
  $("file").title = quotations[number].file;
  $("file").textContent = `${quotations[number].file.split("/").at(-1)}:${line}`;
  $("lines").replaceChildren(...listing(quotations[number]));
  $("lines").querySelector(`[data-line="${line}"]`).ariaCurrent = "step";
  centerLine();
}

function centerLine() {
  const [pane, row] = [$("lines"), $("lines").querySelector("[aria-current]")];
  if (row) pane.scrollTop = row.offsetTop - (pane.clientHeight - row.offsetHeight) / 2;
}

function ruleLinks(name) {
  return element("p", "places", ...Object.entries(PARTS).flatMap(([part, title]) => {
    if (rules[name][part].length === 0) return [];
    const button = element("button", "", title);
    button.onclick = () => openRule(name, part);
    return button;
  }));
}

function openRule(name, wanted) {
  const rule = rules[name];
  $("rule-name").replaceChildren(name, " ", element("small", "", rule.paper));
  $("rule-statement").textContent = rule.statement;
  $("rule-parts").replaceChildren(...Object.entries(PARTS).map(([part, title]) => {
    const quoted = rule[part].length ? rule[part].map(quotation) : [element("p", "", absent[part])];
    const section = element("section", "", element("h3", "", title), ...quoted);
    section.dataset.part = part;
    return section;
  }));
  $("rule").showModal();
  $("rule-parts").scrollTop = $("rule-parts").querySelector(`[data-part=${wanted}]`).offsetTop;
}

function quotation(number, rank) {
  const { name, file, first } = quotations[number];
  const summary = element("summary", "", element("code", "", name), " ", element("small", "", `${file}:${first}`));
  const details = element("details", "", summary, element("div", "listing", ...listing(quotations[number])));
  details.open = rank < 2;
  return details;
}
