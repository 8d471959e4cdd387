"""What the tour says along its way. A stop is at the first step that has its event."""

from edgecolor_invariants import events

TITLE = "A tour of Color-Many"
SUBTITLE = "One call on 16 vertices (§9)."
INTRODUCTION = (
    "Six edges are uncolored. Color-One may flip a path for each, and could walk the same "
    "edges every time. Color-Many first builds fans that share one color α and no vertex. Then it "
    "activates them so that the paths of a stage never meet."
)

_A, _B, _C, _D, _E, _U = 0, 1, 2, 3, 4, 15

STOPS: tuple[tuple[events.Event, str, str], ...] = (
    (
        events.ChooseAlpha(1),
        "Choose α",
        "The six shaded vertices are I_α: each has an uncolored edge and lacks α. Each is a chance "
        "to color an edge, and Theorem 25 promises to use at least one in seven.",
    ),
    (
        events.AddCFan(_E),
        "A first fan",
        "Color-One would activate this fan at once. Color-Many keeps it for later, and tries the "
        "next vertex of I_α.",
    ),
    (
        events.Case("merge-fans/II"),
        "Two fans merge",
        "The fans of E and F both want U. Giving up F would waste a chance. Instead, two shifts "
        "move both uncolored edges to U, where they form a u-fan.",
    ),
    (
        events.Case("merge-fans/III"),
        "The u-fan grows",
        "G runs into U as well, and becomes a third leaf. A u-fan can keep any number of chances "
        "that compete for one vertex.",
    ),
    (
        events.Stage(2),
        "The first stage",
        "All six vertices of I_α are now anchors: centers of c-fans, or leaves of the u-fan. All "
        "four fans wait for this stage, which flips only paths of colors 1 and 2.",
    ),
    (
        events.Case("activate-c-fan/I"),
        "A flip damages a fan",
        "The fan at H is primed by 2, so it counts on 2 being missing at J. This flip has just "
        "brought 2 to J. Activating that fan now would give J two edges of color 2.",
    ),
    (
        events.Case("disconnect-vertex/1"),
        "The damaged fan goes",
        "This is the first job of Disconnect-Vertex: no damaged fan may be activated. Only the far "
        "end of a flip can be damaged, so one look is enough.",
    ),
    (
        events.Case("activate-c-fan/II"),
        "A second flip",
        "This path came back to the fan's own leaf B, which is Case II. It shares no vertex with "
        "the first path, which has a dotted outline.",
    ),
    (
        events.FindPath((_C, _B, _A, _D, _U)),
        "Why paths are disconnected",
        "Nothing is damaged, yet P ends at U, which waits for this very stage. Activating U would "
        "flip all of P, and so B–C for the second time. With many fans, such repeats take "
        "quadratic time. The second job of Disconnect-Vertex is to prevent them.",
    ),
    (
        events.Case("disconnect-vertex/3b"),
        "P grows past U",
        "Discarding the u-fan would waste three chances. Case 3b spends one, G, to color the edge "
        "U–G by 2. Then U is inside P, and no flip can start there.",
    ),
    (
        events.Enqueue(_U, 3),
        "P is out of reach",
        "P now runs through U and ends at C and R, which are in no fan. Every flip starts in a "
        "fan, so this stage cannot flip P again. U has gained an edge of color 2, and waits for 3.",
    ),
    (
        events.Call("activate-u-fan"),
        "The u-fan is activated",
        "Both leaves lack α, and only the edge U–D is in the way. That edge was on P, but a new "
        "stage may use it again: each stage pays for its paths with the edges of its own β.",
    ),
    (
        events.Return("color-many"),
        "The count",
        "Six chances gave four colored edges. One was lost with the damaged fan, and one as the "
        "last leaf of the u-fan. Their edges wait for a later call.",
    ),
)
