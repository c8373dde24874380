"""The shell: HTTP, database, command line, reports and the workbench."""
