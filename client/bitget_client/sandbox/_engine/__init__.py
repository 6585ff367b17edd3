"""The exchange's state and rules, free of I/O and of either generation's wire format."""
