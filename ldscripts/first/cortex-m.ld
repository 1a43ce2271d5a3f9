/* A program's own vector table, by the names that start-up files give it. It goes before ours. */
KEEP(*(.isr_vector .vectors))
KEEP(*(.isr_vectors .isr_vector_table .vector .vector_table .vectortable .vectors_table))
KEEP(*(.intvec .intvecs .interrupt_vector .interrupt_vectors .exception_vectors))
