// Colors a simple graph with Δ+1 colors, one fan at a time, and prints each step as a trace.
// It reads "n m" and then m pairs "u v" from stdin, and needs nothing but Node.js.
"use strict";

const [n, m, ...ends] = require("fs").readFileSync(0, "utf8").trim().split(/\s+/).map(Number);
const edges = Array.from({ length: m }, (_, e) => [ends[2 * e], ends[2 * e + 1]]);
const incident = Array.from({ length: n }, () => []);
edges.forEach((pair, e) => pair.forEach((v) => incident[v].push(e)));
const palette = incident.reduce((most, list) => Math.max(most, list.length), 0) + 1;
const colors = edges.map(() => null);

const emit = (event, fields) => console.log(JSON.stringify({ event, ...fields }));
const across = (e, v) => edges[e][0] + edges[e][1] - v;
const edgeAt = (v, color) => incident[v].find((e) => colors[e] === color);

function missingAt(v) {
  let color = 1;
  while (edgeAt(v, color) !== undefined) color++;
  return color;
}

// The trace gets the very changes that are applied, so it shows what was done.
function apply(event, fields, changes) {
  for (const [e, color] of changes) colors[e] = color;
  emit(event, { ...fields, changes });
}

function flip(start, alpha, beta) {
  const vertices = [start];
  const changes = [];
  let [v, from, to] = [start, beta, alpha];
  for (let e; (e = edgeAt(v, from)) !== undefined; [from, to] = [to, from]) {
    changes.push([e, to]);
    v = across(e, v);
    vertices.push(v);
  }
  apply("flip", { alpha, beta, vertices }, changes);
  return v;
}

function shift(center, spokes) {
  const changes = spokes.map((e, i) => [e, i + 1 < spokes.length ? colors[spokes[i + 1]] : null]);
  apply("shift", { center, leaves: spokes.map((e) => across(e, center)) }, changes);
}

function colorOne(first) {
  const center = edges[first][0];
  const alpha = missingAt(center);
  const leaf = (e) => across(e, center);
  let spokes = [first];
  emit("open-fan", { alpha, center, leaf: leaf(first) });

  let beta, next;
  for (;;) {
    beta = missingAt(leaf(spokes[spokes.length - 1]));
    next = edgeAt(center, beta);
    if (next === undefined || spokes.includes(next)) break;
    spokes.push(next);
    emit("extend-fan", { leaf: leaf(next) });
  }
  emit("prime-fan", { beta });

  if (next !== undefined) {
    const j = spokes.indexOf(next);
    const end = flip(center, alpha, beta);
    if (end !== leaf(spokes[j - 1])) spokes = spokes.slice(0, j);
  }
  shift(center, spokes);
  const edge = spokes[spokes.length - 1];
  colors[edge] = beta;
  emit("color", { edge, color: colors[edge] });
}

emit("graph", { version: 1, vertices: n, edges, colors: palette });
for (let e = 0; e < m; e++) {
  emit("call", { procedure: "color-one" });
  colorOne(e);
  emit("return", { procedure: "color-one" });
}
emit("end");
