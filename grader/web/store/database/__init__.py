"""The database itself: connections, transactions, backups and forwarding addresses."""
