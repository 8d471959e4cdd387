"""Paints a graph and its marks as SVG, for pages, figures and notebooks alike."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cache
from itertools import count, islice, pairwise

from edgecolor.drawing import marks, svg
from edgecolor.drawing.contents import Contents, ShownFan
from edgecolor.drawing.placement import CHIP_PITCH, Box, Curve, Placement, shortened

_MOST_IN_A_TOOLTIP = 130


class Painter:
    """Draws the pictures of one graph. A piece that recurs from step to step is made once."""

    def __init__(self, placement: Placement) -> None:
        self.placement = placement
        self._edge, self._badge = cache(self._draw_edge), cache(self._draw_badge)
        self._vertex, self._chips = cache(self._draw_vertex), cache(self._draw_chips)

    def pieces(self, contents: Contents) -> list[str]:
        """The picture from the bottom up. Every picture has the same number of pieces."""
        ends, colors = self.placement.graph.edges, contents.colors
        present: dict[int, set[int | None]] = defaultdict(set)
        for edge, color in colors.items():
            for vertex in ends[edge]:
                present[vertex].add(color)
        edges, vertices = range(len(ends)), range(len(self.placement.vertices))
        inside = set(vertices if len(colors) == len(ends) else present)
        in_play = (contents.alpha, contents.beta)
        return [
            "".join(map(self._fan, contents.fans)),
            "".join(map(self._disconnected, contents.disconnected)),
            "".join(map(self._path, contents.paths)) + self._witness(contents),
            *(self._edge(edge, edge in colors, colors.get(edge)) for edge in edges),
            *(self._badge_in(contents, edge) for edge in edges),
            *(
                self._vertex(v, v in inside, v == contents.damaged, v in contents.i_alpha)
                for v in vertices
            ),
            *(
                self._chips(v, frozenset(present[v]), contents.palette, in_play)
                if v in inside and contents.palette
                else ""
                for v in vertices
            ),
            "".join(self._tag(vertex, tag) for vertex, tag in sorted(contents.tags.items())),
        ]

    def _fan(self, fan: ShownFan) -> str:
        spokes = self._curves((fan.center, leaf) for leaf in fan.leaves)
        patch = marks.fan(fan.kind, spokes, self._boxes([fan.center, *fan.leaves]))
        leaves = _listed(fan.leaves)
        return svg.element(
            "g", patch, data_fan=fan.kind, data_center=fan.center, data_leaves=leaves
        )

    def _path(self, vertices: Sequence[int]) -> str:
        rails = marks.rails(self._curves(pairwise(vertices)), self._boxes(vertices))
        return svg.element("g", rails, data_path=_listed(vertices))

    def _disconnected(self, vertices: Sequence[int]) -> str:
        rails = marks.dotted_rails(self._curves(pairwise(vertices)), self._boxes(vertices))
        return svg.element("g", rails, data_disconnected=_listed(vertices))

    def _witness(self, contents: Contents) -> str:
        edges, vertices = sorted(contents.witness.edges), sorted(contents.witness.vertices)
        if not edges and not vertices:
            return ""
        rails = marks.rails(
            [self.placement.curves[e] for e in edges], self._boxes(vertices), marks.ALARM
        )
        return svg.element(
            "g", rails, data_witness_edges=_listed(edges), data_witness_vertices=_listed(vertices)
        )

    def _curves(self, pairs: Iterable[tuple[int, int]]) -> list[Curve]:
        """An illegal step may name a pair that is no edge."""
        edges = (self.placement.edge_between.get(frozenset(pair)) for pair in pairs)
        return [self.placement.curves[edge] for edge in edges if edge is not None]

    def _boxes(self, vertices: Iterable[int]) -> list[Box]:
        return [self.placement.vertices[vertex] for vertex in vertices]

    def _draw_edge(self, edge: int, inside: bool, color: int | None) -> str:
        curve, names = self.placement.curves[edge], self.placement.names
        line = marks.edge(curve, color) if inside else marks.stroke(curve, marks.FAINT, 1.2)
        u, v = self.placement.graph.edges[edge]
        return svg.element(
            "g", svg.tooltip(f"edge {edge}: {names[u]}–{names[v]}"), line, data_edge=edge
        )

    def _badge_in(self, contents: Contents, edge: int) -> str:
        color, changed = contents.colors.get(edge), edge in contents.changed
        if color is not None:
            return self._badge(edge, contents.color_names.get(color, str(color)), color, changed)
        words = contents.halves.get(edge, "–" if changed else "")
        return self._badge(edge, words, None, changed) if words else ""

    def _draw_badge(self, edge: int, words: str, color: int | None, changed: bool) -> str:
        short = shortened(words, 7)
        badge = marks.badge(self.placement.badges[edge].center, short, color, changed=changed)
        return svg.element(
            "g", svg.tooltip(words) if short != words else "", badge, data_badge=edge
        )

    def _draw_vertex(self, vertex: int, inside: bool, damaged: bool, in_i_alpha: bool) -> str:
        box, ink = self.placement.vertices[vertex], marks.INK if inside else "#9aa3b0"
        fill, name_ink = (marks.SHADE, marks.PAPER) if in_i_alpha else (marks.PAPER, ink)
        return svg.element(
            "g",
            svg.tooltip(self.placement.names[vertex]),
            marks.burst(box) if damaged else "",
            marks.outline(box, 0, fill=fill, stroke=ink, stroke_width=1.5),
            svg.text(self.placement.labels[vertex], box.center, 14, name_ink, font_weight=700),
            data_vertex=vertex,
            data_i_alpha="" if in_i_alpha else None,
            data_damaged="" if damaged else None,
        )

    def _draw_chips(
        self,
        vertex: int,
        present: frozenset[int | None],
        palette: int,
        in_play: tuple[int | None, int | None],
    ) -> str:
        """If they do not all fit, α and β come first, and the last place counts the others."""
        total = palette - sum(color is not None and 1 <= color <= palette for color in present)
        absent = (color for color in count(1) if color not in present)
        missing = list(islice(absent, min(total, _MOST_IN_A_TOOLTIP)))
        room = self.placement.most_chips
        first = sorted(missing, key=lambda color: color not in in_play)
        shown = sorted(first[: room if total <= room else room - 1])
        places = self._chip_places(vertex, min(total, room))
        chips = [
            marks.chip(at, color, in_play=color in in_play)
            for at, color in zip(places, shown, strict=False)
        ]
        if total > room:
            more = total - len(shown)
            chips.append(
                svg.text(f"+{more}" if more < 100 else "…", places[-1], 10, marks.SOFT_INK)
            )
        listed = ", ".join(map(str, missing)) + (", …" if total > len(missing) else "")
        tooltip = svg.tooltip(f"missing at {self.placement.names[vertex]}: {listed}")
        return svg.element("g", tooltip, *chips, data_missing=vertex)

    def _chip_places(self, vertex: int, chips: int) -> list[complex]:
        """In rows, at the side of their box that is nearest to the vertex."""
        rows = [chips] if chips <= self.placement.chip_columns else [chips - chips // 2, chips // 2]
        half = complex(rows[0], len(rows)) * (CHIP_PITCH / 2)
        center = self._snug(vertex, self.placement.chips[vertex], half)
        return [
            center + complex(column - (width - 1) / 2, row - (len(rows) - 1) / 2) * CHIP_PITCH
            for row, width in enumerate(rows)
            for column in range(width)
        ]

    def _snug(self, vertex: int, box: Box, half: complex) -> complex:
        """The center of a smaller box inside `box`, as near to the vertex as it can be."""
        wish, slack = self.placement.vertices[vertex].center - box.center, box.half - half
        x, y = max(slack.real, 0), max(slack.imag, 0)
        return box.center + complex(min(max(wish.real, -x), x), min(max(wish.imag, -y), y))

    def _tag(self, vertex: int, tag: str) -> str:
        is_word = tag in ("c-fan", "u-fan", "damaged")
        at = self._snug(
            vertex, self.placement.tags[vertex], complex(len(tag) * (3.9 if is_word else 4.6), 8)
        )
        if is_word:
            ink = marks.ALARM if tag == "damaged" else marks.SOFT_INK
            words = svg.text(tag, at, 12, ink, font_weight=700)
        else:
            words = svg.text(tag, at, 19, marks.INK, font_family=svg.MATH_FONT, font_style="italic")
        # When a page enlarges the vertex, its tag grows away from it.
        origin = svg.pair(self.placement.vertices[vertex].center)
        return svg.element("g", words, data_tag=vertex, transform_origin=origin)


def _listed(numbers: Iterable[int]) -> str:
    return " ".join(map(str, numbers))
