"""`python -m tests.released` pins the interface, under the version that `edgecolor` gives."""

import json
from pathlib import Path

import edgecolor
from tests.released.interface import describe

pin = Path(__file__).with_name(f"{edgecolor.__version__}.json")
lines = (f"{json.dumps(subject)}: {json.dumps(facts)}" for subject, facts in describe().items())
pin.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")
print(f"wrote {pin}")
