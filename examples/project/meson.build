project('checksum', 'c')

checksum = library('checksum', 'checksum.c')
program = executable('test_checksum', 'test_checksum.c', link_with: checksum)

test('digits', program, args: ['123456789', 'cbf43926'])
test('words', program, args: ['two words', '20dece55'])
