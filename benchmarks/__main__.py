"""Runs all benchmarks, or those named on the command line."""

import os
import platform
import sys

from benchmarks import ifc, release, scale, sizing, speed

BENCHMARKS = {
    "http": speed.against_bare_route,
    "release": release.side_by_side,
    "ourocode": speed.against_ourocode,
    "fields": speed.shear_fields,
    "sizing": sizing.example_houses,
    "growth": sizing.ten_times_the_walls,
    "batch": scale.batches,
    "building": scale.buildings,
    "stall": scale.during_a_batch,
    "memory": scale.memory_and_pdf,
    "ifc": ifc.file_to_verdict,
    "pdfs": scale.building_pdfs,
}

if unknown := set(sys.argv[1:]) - BENCHMARKS.keys():
    sys.exit(f"No benchmark is named {min(unknown)}. Choose from: {', '.join(BENCHMARKS)}.")
print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores")
for name in sys.argv[1:] or BENCHMARKS:
    for line in BENCHMARKS[name]():
        print(line, flush=True)
