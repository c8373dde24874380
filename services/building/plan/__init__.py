"""Stage 1: from the request to members in their places, or to one refusal with every fault."""
