"""The shell: HTTP, database, command line, reports and the workbench."""

import os

# A house's matrices are small, and threads that wait for each other make them many times slower on a busy machine.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
