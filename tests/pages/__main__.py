"""`python -m tests.pages` renews the generated parts of the manual."""

from tests.pages.generated import GENERATED, ROOT

for page, generate in GENERATED.items():
    text = generate()
    if not page.exists() or page.read_text(encoding="utf-8") != text:
        page.write_text(text, encoding="utf-8")
        print(f"renewed {page.relative_to(ROOT)}")
