"""The SER and the SSE: criteria, submittals and their review."""
