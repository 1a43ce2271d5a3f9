# Which of a toolchain's multilibs to build. Part of toolchain.mk.
# Given: CPU_NAMES (in the environment), MULTILIBS and CXX_MULTILIBS.

LISTING := $(shell $(GCC) -print-multi-lib | tr ';' :)
folder_in = $(foreach line,$1,$(firstword $(subst :, ,$(line))))
LISTED := $(call folder_in,$(LISTING))

# A multilib may have a twin that -Os selects. The two are built together, and from the same flags:
# our code is optimised for size in any case, and newlib leaves behaviour out when it is.
options_of = $(patsubst %@Os,%,$(patsubst $1:%,:%,$(filter $1:%,$(LISTING))))
flags_of = $(strip $(subst @, -,$(subst :,,$(call options_of,$1))))
twins_of = $(foreach name,$1,$(call folder_in,$(filter %$(call options_of,$(name)) %$(call options_of,$(name))@Os,$(LISTING))))

# $(call multilibs_of,CPUS) has "?" for a CPU that the toolchain has no libraries for.
multilibs_of = $(shell set -f; . specs/cpu.sh; for cpu in $1; do multilib_of $(GCC) "$$cpu" || echo '?'; done)
FOR_CPUS := $(call multilibs_of,$$CPU_NAMES)
ifneq ($(filter ?,$(FOR_CPUS)),)
UNKNOWN := $(patsubst ?:%,%,$(filter ?:%,$(join $(FOR_CPUS:%=%:),$(value CPU_NAMES))))
$(error CPUS: $(GCC) does not know $(UNKNOWN), or has no multilib for it. Give names such as cortex-m4-hard or rv32imac)
endif
ifneq ($(filter-out $(LISTED),$(MULTILIBS) $(CXX_MULTILIBS)),)
$(error $(GCC) has no multilib $(filter-out $(LISTED),$(MULTILIBS) $(CXX_MULTILIBS)); it has $(LISTED))
endif

# Each newlib takes minutes, and each C++ library too, so without them the usual sets are short ones.
USUAL_arm := cortex-m0 cortex-m3 cortex-m4 cortex-m4-hard cortex-m7-hard cortex-m33 cortex-m33-hard cortex-m55-hard
USUAL_riscv := rv32e rv32imc rv32imac rv32imafc rv64imac
USUAL_CXX_arm := cortex-m3 cortex-m4-hard
USUAL_CXX_riscv := rv32imac
usual = $(filter-out ?,$(call multilibs_of,$($1_$(FAMILY)))) $(if $(filter riscv,$(FAMILY)),.)

BUILT := $(foreach name,$(LISTED),$(if $(wildcard $(OUT)/$(name)/libsemihost-newlib.a),$(name)))
CHOSEN := $(or $(strip $(FOR_CPUS) $(MULTILIBS)),$(if $(OWN_NEWLIB),$(call usual,USUAL),$(LISTED)))
# All that is in BUILD gets installed, so then all of it must be up to date.
WANTED := $(sort $(call twins_of,$(CHOSEN) $(CXX_MULTILIBS)) $(if $(IS_INSTALLING),$(BUILT)))

# Those that are to have a C++ library, if the toolchain has no newlib.
WANT_CXX := $(sort $(call twins_of,$(FOR_CPUS) $(or $(CXX_MULTILIBS),$(filter $(CHOSEN),$(call usual,USUAL_CXX)))) \
	$(foreach name,$(WANTED),$(if $(wildcard $(OUT)/$(name)/semihost/lib/libsupc++.a),$(name))))
