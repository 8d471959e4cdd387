"""`python -m translator PACKAGE` prints the model of the package in that folder."""

import sys
from pathlib import Path

from translator import Refusal, model_of

try:
    sys.stdout.write(model_of(Path(sys.argv[1])))
except Refusal as refusal:
    sys.exit(str(refusal))
