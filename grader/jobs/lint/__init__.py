"""`orbitset lint`. Each rule takes variants of one problem and yields findings."""
