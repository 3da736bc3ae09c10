"""Units whose meaning depends on how a key uses them: turns, and degrees of temperature."""
