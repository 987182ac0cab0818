# Compiles all that windmpc_cext.c calls into one object, windmpc_plc.o, in the current folder.
# Run it in the Extension SDK's project folder, with the SDK's compiler:
#   make -f PACKAGE/codesys/windmpc_plc.mk CC=...
# Generated; do not edit. SPDX-License-Identifier: Apache-2.0
package := $(dir $(lastword $(MAKEFILE_LIST)))..
sources := $(wildcard $(package)/src/*.c) $(package)/codesys/windmpc_plc.c \
	$(filter-out %_main.c,$(wildcard $(package)/selftest/*.c))

windmpc_plc.o: $(sources)
	$(CC) -std=c99 -O2 -fno-tree-vectorize -ffp-contract=off -fno-math-errno -fPIC $(CFLAGS) \
		-I$(package)/include -r -nostdlib $(sources) -o $@
