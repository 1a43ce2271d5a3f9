#include "fit.h"

#include <fnmatch.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "extensions.h"

/* In the order of `enum feature`. */
static const char *const feature_names[] = {"more than Armv6-M",
                                            "Thumb-2",
                                            "Armv8-M",
                                            "Armv8.1-M",
                                            "the DSP extension",
                                            "an FPU",
                                            "FPv5",
                                            "double precision",
                                            "MVE",
                                            "MVE with floating point"};

/* What a value of -march has: that of every row that it matches. specs/link adds the name of any
 * -mfpu to it, or `anyfpu` if the link has left the FPU open. */
static const struct {
    const char *pattern;
    unsigned features;
} parts[] = {
    {"armv7*", DIVISION | MAINLINE},
    {"armv7e-m*", DSP},
    {"armv8*", DIVISION | ARMV8},
    {"armv8*.main*", MAINLINE},
    {"armv8.1*", ARMV8_1},
    {"*+dsp*", DSP},
    {"*+*fp*", FLOAT},
    {"armv8*+*fp*", FPV5},
    {"*+fpv5*", FPV5},
    {"*+fpv5-d16*", DOUBLE},
    {"*+vfp*", DOUBLE},
    {"*+fp-armv8*", FPV5 | DOUBLE},
    {"*+fp.dp*", FPV5 | DOUBLE},
    {"*+mve*", MVE | DSP},
    {"*+mve*fp*", MVE_FLOAT},
    {"armv7e-m+anyfpu", FPV5 | DOUBLE},
    {"armv8*.main*+anyfpu", DOUBLE},
    {"armv8.1*+anyfpu", MVE | MVE_FLOAT | DSP},
};

/* The attributes do not say where the code is, and miss what is written in a function's own
 * assembly. So the instructions are read too. The first row that one matches says what it needs.
 * One of 16 bits has zeros for its second half. */
static const struct {
    uint32_t mask, bits;
    unsigned needs;
} encodings[] = {
    {0xf5000000, 0xb1000000, DIVISION}, /* cbz, cbnz */
    {0xff0f0000, 0xbf000000, 0},        /* nop, wfi and the other hints */
    {0xff000000, 0xbf000000, MAINLINE}, /* it */
    {0xf800d000, 0xf000d000, 0},        /* bl */
    {0xffe0f000, 0xf3808000, 0},        /* msr */
    {0xfffff000, 0xf3ef8000, 0},        /* mrs */
    {0xffffffc0, 0xf3bf8f40, 0},        /* dsb, dmb, isb */
    {0xfff0f000, 0xf7f0a000, 0},        /* udf */
    {0xffffffff, 0xf3af8000, 0},        /* nop.w, which the linker uses once other code has more */
    {0xffffffff, 0xf3bf8f2f, DIVISION}, /* clrex */
    {0xf800d000, 0xf0009000, DIVISION}, /* b.w */
    {0xfb708000, 0xf2400000, DIVISION}, /* movw, movt */
    {0xffd0f0f0, 0xfb90f0f0, DIVISION}, /* sdiv, udiv */
    {0xffe00000, 0xe8400000, DIVISION}, /* ldrex, strex, tt */
    {0xffe00f80, 0xe8c00f80, ARMV8},    /* lda, stl and their like */
    {0xffe00fe0, 0xe8c00f40, DIVISION}, /* ldrexb, strexh and their like */
    {0xffffffff, 0xe97fe97f, ARMV8},    /* sg */
    {0xffbf0ed0, 0xeeb00a40, MAINLINE}, /* vmov, which MVE has too */
    {0xffaff080, 0xfa0ff080, MAINLINE}, /* sxth, uxth, sxtb, uxtb */
    {0xff80f080, 0xfa00f080, MAINLINE | DSP}, /* the other extensions, such as uxtab */
    {0xff80f080, 0xfa80f000, MAINLINE | DSP}, /* parallel addition and subtraction */
    {0xffd0f0c0, 0xfa80f080, MAINLINE | DSP}, /* qadd and its like, sel */
    {0xfff00000, 0xfb000000, MAINLINE},       /* mul, mla, mls */
    {0xff800000, 0xfb000000, MAINLINE | DSP}, /* the other short multiplications */
    {0xffe00080, 0xfbc00080, MAINLINE | DSP}, /* smlalbb, smlald and their like */
    {0xfff00000, 0xeac00000, MAINLINE | DSP}, /* pkh */
    {0xff000f10, 0xee000b00, MAINLINE | FLOAT | DOUBLE},
    {0xff000f10, 0xee000a00, MAINLINE | FLOAT},
    {0xf8000000, 0xe8000000, MAINLINE}, /* These two are all the rest of 32 bits. */
    {0xf0000000, 0xf0000000, MAINLINE},
};

static bool is_linked_for_m_profile(const struct image *image) {
    return image->record.arch && fnmatch("armv*-m*", image->record.arch, 0) == 0;
}

static unsigned features_asked_for(const struct image *image) {
    unsigned features = 0;
    for (size_t i = 0; i < COUNT(parts); i++)
        if (fnmatch(parts[i].pattern, image->record.arch, 0) == 0)
            features |= parts[i].features;
    return features;
}

bool is_for_baseline(const struct image *image) {
    return is_m_profile(image->core) &&
           (is_linked_for_m_profile(image) ? !(features_asked_for(image) & MAINLINE)
                                           : image->features == 0 && image->core == CORTEX_M0);
}

static unsigned needs_of(uint32_t instruction) {
    for (size_t i = 0; i < COUNT(encodings); i++)
        if ((instruction & encodings[i].mask) == encodings[i].bits)
            return encodings[i].needs;
    return 0;
}

static const char *name_of(unsigned features) {
    return feature_names[__builtin_ctz(features)];
}

static char *find_instruction(const struct image *image, struct stretch stretch, unsigned has) {
    enum { FIRST_OF_32_BITS = 0xe800 };
    const uint8_t *code = code_at(image, stretch.start, stretch.end - stretch.start);
    for (uint64_t at = 0, size; code && stretch.start + at + 2 <= stretch.end; at += size) {
        uint32_t first = (uint32_t)little_endian(code + at, 2);
        size = first >= FIRST_OF_32_BITS ? 4 : 2;
        if (stretch.start + at + size > stretch.end)
            break;
        unsigned lacks = needs_of(first << 16 | little_endian(code + at + 2, size - 2)) & ~has;
        if (!lacks)
            continue;
        const char *function = function_at(image, stretch.start + at);
        return text_of("the instruction at 0x%08" PRIx64 "%s%s needs %s", stretch.start + at,
                       function ? " in " : "", function ? function : "", name_of(lacks));
    }
    return NULL;
}

static char *find_arm_misfit(const struct image *image) {
    unsigned has = features_asked_for(image);
    char *misfit = NULL;
    struct stretch *stretches = NULL;
    size_t count = has & DOUBLE ? 0 : find_thumb_code(image, &stretches);
    for (size_t i = 0; i < count && !misfit; i++)
        misfit = find_instruction(image, stretches[i], has);
    free(stretches);
    if (has & MVE) /* Its registers are the FPU's, so its attributes claim one. */
        has |= FLOAT | FPV5 | DOUBLE;
    if (!misfit && (image->features & ~has))
        misfit = text_of("some of its code was compiled for %s", name_of(image->features & ~has));
    return misfit;
}

/* QEMU has none but the extensions that were asked for, so the others fault by themselves. These
 * may be in our own start-up code and fault handler, and then no report could be made. */
static char *find_riscv_misfit(const struct image *image) {
    struct words asked = list_extensions(image->record.arch);
    struct words used = list_extensions(image->extensions);
    char *misfit = NULL;
    for (const char *letter = "mafdqcv"; *letter && !misfit; letter++) {
        char name[] = {*letter, 0};
        if (has_extension(&used, name) && !has_extension(&asked, name) &&
            !(*letter == 'c' && has_extension(&asked, "zca")))
            misfit = text_of("some of its code was compiled for the extension '%s'", name);
    }
    free_extensions(&asked);
    free_extensions(&used);
    return misfit;
}

char *find_misfit(const struct image *image) {
    if (is_m_profile(image->core) && is_linked_for_m_profile(image))
        return find_arm_misfit(image);
    return image->record.arch && image->extensions ? find_riscv_misfit(image) : NULL;
}
