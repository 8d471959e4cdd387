"""Mistakes that a port of Color-Many could make, as edits to docs/examples/color_many.cpp."""

from typing import NamedTuple


class Bug(NamedTuple):
    right: str  # occurs once in the example
    wrong: str


BUGS = {
    # Colors, shifts and flips (§6)
    "palette/sized-by-the-vertices": Bug("    palette = 1;\n", "    palette = n + 1;\n"),
    "recolor/one-end-keeps-the-old-color": Bug(
        "neighbor[u].erase(*old), neighbor[v].erase(*old);", "neighbor[u].erase(*old);"
    ),
    "shift/last-edge-keeps-its-color": Bug(
        "    changes.push_back({edge_to[v].at(from), nullopt});\n", ""
    ),
    "shift/always-the-whole-fan": Bug(
        "std::find(fan.leaves.begin(), fan.leaves.end(), from) + 1);", "fan.leaves.end());"
    ),
    "flip/stops-an-edge-short": Bug("i < path.size(); ++i", "i + 1 < path.size(); ++i"),
    "flip/path-fills-a-buffer-of-8": Bug("last < path.size();", "last < path.size() && last < 7;"),
    "flip/returns-the-wrong-end": Bug("return path.back();", "return path.front();"),
    # Activate-c-Fan
    "c-fan/always-case-I": Bug("if (w != xj[-1]) x = xj[-1];", "x = xj[-1];"),
    "c-fan/always-case-II": Bug("if (w != xj[-1]) x = xj[-1];", ""),
    "c-fan/tests-the-wrong-leaf": Bug("w != xj[-1]", "w != xj[0]"),
    "c-fan/direct-case-uses-alpha": Bug(
        "    color_edge(v, x, beta);\n}",
        "    color_edge(v, x, misses(v, alpha) ? alpha : beta);\n}",
    ),
    # Activate-u-Fan
    "u-fan/keeps-its-own-leaf": Bug("    if (has(fan.leaves, w)) remove_leaf(fan, w);\n", ""),
    "u-fan/gives-up-at-its-own-leaf": Bug(
        "if (has(fan.leaves, w)) remove_leaf(fan, w);",
        "if (has(fan.leaves, w)) return remove_leaf(fan, w);",
    ),
    "u-fan/keeps-the-colored-leaf": Bug("alpha);\n    remove_leaf(fan, x);\n}", "alpha);\n}"),
    # Choosing α
    "alpha/least-missed": Bug("std::max_element", "std::min_element"),
    "alpha/never-the-last-color": Bug(
        "int color = 1; color <= palette;", "int color = 1; color < palette;"
    ),
    "alpha/counts-complete-vertices": Bug(
        "sizes.push_back(incomplete_and_missing(color).size());",
        "sizes.push_back(edges.size() - std::count(coloring.begin(), coloring.end(), color));",
    ),
    # Build-Collection and Make-Collection-Fan
    "build/skips-the-last-vertex": Bug("while (!waiting.empty())", "while (waiting.size() > 1)"),
    "build/skips-vertex-0": Bug("int v = 0; v < int(", "int v = 1; v < int("),
    "build/drops-fans-of-one-leaf": Bug(
        "waiting)) add(*fan);", "waiting)) if (fan->leaves.size() > 1) add(*fan);"
    ),
    "make-fan/colored-leaf-stays-in-S": Bug("            waiting.erase(x);\n", ""),
    "make-fan/erases-a-range-from-S": Bug(
        "waiting.erase(x);", "waiting.erase(waiting.begin(), waiting.upper_bound(x));"
    ),
    "make-fan/only-x0-is-tested-for-alpha": Bug(
        "if (misses(x, alpha)) {", "if (x == x0 && misses(x, alpha)) {"
    ),
    "make-fan/only-x0-is-tested-for-overlap": Bug("other = fan_at(x))", "other = fan_at(x0))"),
    "make-fan/alpha-is-tested-before-overlap": Bug(
        "other = fan_at(x))", "other = misses(x, alpha) ? nullptr : fan_at(x))"
    ),
    "make-fan/adds-a-leaf-twice": Bug(" || has(fan.leaves, neighbor[v].at(beta))", ""),
    "make-fan/leaves-fill-a-buffer-of-32": Bug(
        "if (misses(v, beta) || has(", "if (fan.leaves.size() == 32 || misses(v, beta) || has("
    ),
    # Merge-Fans
    "merge-I/keeps-the-other-fan": Bug(
        "alpha);\n        discard(u);\n    } else if", "alpha);\n    } else if"
    ),
    "merge-II/does-not-shift-the-other-fan": Bug("        shift(other, x);\n", ""),
    "merge-II/loses-the-u-fan": Bug("        return Fan{Fan::U, x, {u, v}};\n", ""),
    "merge-III/loses-the-leaf": Bug("        add_leaf(other, v);\n", ""),
    "merge-IV/keeps-a-degenerate-fan": Bug(
        "        if (other.leaves.size() < 2) discard(u);\n", ""
    ),
    "merge-IV/discards-a-surviving-fan": Bug("other.leaves.size() < 2", "other.leaves.size() <= 2"),
    "merge-IV/surviving-fan-keeps-the-leaf": Bug(
        "remove_leaf(other, x);\n        if (other.leaves.size() < 2) discard(u);",
        "if (other.leaves.size() == 2) discard(u);",
    ),
    # Activate-Collection
    "stages/no-stage-for-the-last-color": Bug("beta <= palette; ++beta", "beta < palette; ++beta"),
    "stages/one-fan-in-each": Bug("while (Fan* fan = queued", "if (Fan* fan = queued"),
    "stages/u-fan-is-never-queued-again": Bug(
        ": misses(center, beta))",
        ": beta == (fan.beta ? fan.beta : fan.beta = missing_color(center)))",
    ),
    "stages/u-fan-is-used-once": Bug("if (fan->leaves.size() < 2) discard(v);", "discard(v);"),
    "stages/keeps-a-degenerate-fan": Bug("fan->leaves.size() < 2", "fan->leaves.empty()"),
    "stages/no-disconnect-after-a-c-fan": Bug(
        "activate_c_fan(*fan);\n", "activate_c_fan(*fan);\n discard(v); continue;\n"
    ),
    # Disconnect-Vertex
    "disconnect/follows-one-direction": Bug(
        "    reverse(path);\n    extend(path, alpha, beta);\n", ""
    ),
    "disconnect/repairs-only-damage": Bug(
        "while (fan_at(path.front()) || fan_at(path.back()))",
        "while (is_damaged(path.front()) || is_damaged(path.back()))",
    ),
    "disconnect/ignores-which-end-is-damaged": Bug("is_damaged(path.front()) || ", ""),
    "disconnect/prefers-an-end-that-is-no-center": Bug(
        "        int w = path.back();",
        "if (collection.count(path.back()) && fan_at(path[0]) && !collection.count(path[0]))"
        " reverse(path);\n int w = path.back();",
    ),
    "disconnect/looks-for-damage-only-once": Bug(
        "    while (fan_at(path.front()) || fan_at(path.back())) {\n"
        "        if (is_damaged(path.front()) || ",
        "for (int i = 0; fan_at(path.front()) || fan_at(path.back()); ++i) {\n"
        "if ((i ? !!fan_at(path.front()) : is_damaged(path.front())) || ",
    ),
    "disconnect/stops-after-four-rounds": Bug(
        "while (fan_at(path.front()) || fan_at(path.back()))",
        "for (int i = 0; i < 4 && (fan_at(path.front()) || fan_at(path.back())); ++i)",
    ),
    "disconnect/misses-damage-at-a-c-fans-leaf": Bug(
        "    auto next = std::find(", "    return false;\n    auto next = std::find("
    ),
    "disconnect-1/spares-a-fan-of-two-leaves": Bug(
        "fan.leaves.size() == 2", "fan.leaves.size() < 2"
    ),
    "disconnect-1/discards-a-fan-of-three-leaves": Bug(
        "fan.leaves.size() == 2", "fan.leaves.size() <= 3"
    ),
    "disconnect-2/discards-the-fan": Bug(
        "Case 2\n            remove_leaf(fan, w);", "Case 2\n            discard(fan.center);"
    ),
    "disconnect-2/removes-the-last-leaf": Bug(
        "Case 2\n            remove_leaf(fan, w);",
        "Case 2\n            remove_leaf(fan, fan.leaves.back());",
    ),
    "disconnect-2/leaves-the-loop": Bug(
        "Case 2\n            remove_leaf(fan, w);",
        "Case 2\n            return remove_leaf(fan, w);",
    ),
    "disconnect-3/keeps-the-leaf-on-P": Bug("if (has(path, x)) x = fan.leaves[1];", ""),
    "disconnect-3/does-not-extend-P": Bug(
        "            }\n            extend(path, alpha, beta);\n", "            }\n"
    ),
    "disconnect-3/leaves-the-loop": Bug(
        "            }\n            extend(path, alpha, beta);\n", "            }\n return;\n"
    ),
    "disconnect-3a/uses-beta": Bug("color_edge(w, x, alpha);", "color_edge(w, x, beta);"),
    "disconnect-3a/discards-the-fan": Bug(
        "color_edge(w, x, alpha);", "color_edge(w, x, alpha), discard(w);"
    ),
    "disconnect-3b/keeps-the-leaf-on-P": Bug(
        "if (has(path, x)) x", "if (misses(w, alpha) && has(path, x)) x"
    ),
    "disconnect-3b/does-not-flip": Bug("                flip(x, alpha, beta);\n", ""),
    "disconnect-3b/flips-P-instead": Bug(
        "flip(x, alpha, beta);\n                color_edge(w, x, beta);",
        "flip(w, alpha, beta);\n                color_edge(w, x, alpha);",
    ),
}
