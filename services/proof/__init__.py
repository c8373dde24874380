"""How a proof is written: formulas, findings, texts and refusals. It knows nothing of timber."""
