"""The parts of a building's report and workbook."""
