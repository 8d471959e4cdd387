"""`python -m translator PACKAGE [FILE...]` prints the model of that folder, or of those files."""

import sys
from pathlib import Path

from translator import Refusal, model_of

try:
    sys.stdout.write(model_of(Path(sys.argv[1]), *sys.argv[2:]))
except Refusal as refusal:
    sys.exit(str(refusal))
