/* What goes before our vectors or start-up code. */
KEEP(*(.isr_vector .vectors))
