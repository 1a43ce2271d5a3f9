/* See coprocessor.S. */
#ifndef SEMIHOST_COPROCESSOR_H
#define SEMIHOST_COPROCESSOR_H

#include <stdint.h>

uint32_t __semihost_read_midr(void);
uint32_t __semihost_read_mmfr0(void);
uint32_t __semihost_read_control(void);
uint32_t __semihost_read_fault_status(void);
uint32_t __semihost_read_fetch_status(void);
uint32_t __semihost_read_fault_address(void);
void __semihost_write_control(uint32_t value);
void __semihost_write_fault_status(uint32_t value);
void __semihost_write_table_base(uint32_t value);
void __semihost_write_domains(uint32_t value);
void __semihost_write_region_base(uint32_t value);
void __semihost_write_region_size(uint32_t value);
void __semihost_write_region_access(uint32_t value);
void __semihost_write_region_number(uint32_t value);
void __semihost_write_v8_region_number(uint32_t value);
void __semihost_write_v8_region_base(uint32_t value);
void __semihost_write_v8_region_limit(uint32_t value);
void __semihost_write_memory_attributes(uint32_t value);

#endif
