"""Stage 2: from the plan and the site to characteristic loads on each floor."""
