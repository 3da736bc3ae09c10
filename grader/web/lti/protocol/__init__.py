"""The LTI 1.3 messages and services, and the keys that sign them."""
