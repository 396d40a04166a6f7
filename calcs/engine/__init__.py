"""The calculations: pure Python, in kip and inch."""
