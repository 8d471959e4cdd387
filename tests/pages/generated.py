"""Each page that is generated, whole or in part, and what gives its text."""

from functools import partial

from tests.pages.links import ROOT, with_fresh_links
from tests.pages.public_names import page_of_public_names

INDEX, TUTORIAL = ROOT / "proofs_notes" / "README.md", ROOT / "docs" / "tutorial.md"
PUBLIC_NAMES = ROOT / "docs" / "api.md"

GENERATED = {
    INDEX: partial(with_fresh_links, INDEX),
    TUTORIAL: partial(with_fresh_links, TUTORIAL),
    PUBLIC_NAMES: page_of_public_names,
}
