"""Child processes for long work. Unlike threads, they can be stopped, and they give their memory back."""
