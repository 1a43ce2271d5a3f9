/* In place of newlib's, whose %z, %Z and %s know only of today's two clocks. It has GNU's flags. */
#include "libc/time/strftime.h"

#include <string.h>

#include "libc/time/names.h"
#include "libc/time/zone.h"

enum { MOST_WIDTH = 1 << 24 };

struct output {
    void *text;
    size_t room, length; /* The length goes on past the room. */
    bool is_wide, has_failed;
    const struct tm *date;
};

struct style {
    int pad; /* One of the flags _-0+, or 0. */
    int width;
    bool is_upper, is_lower, swaps_case;
};

static void put(struct output *out, int character) {
    if (out->length < out->room && out->is_wide)
        ((wchar_t *)out->text)[out->length] = (wchar_t)character;
    else if (out->length < out->room)
        ((char *)out->text)[out->length] = (char)character;
    out->length++;
}

static void pad(struct output *out, struct style style, size_t length) {
    for (; length < (size_t)style.width; length++)
        put(out, style.pad == '0' || style.pad == '+' ? '0' : ' ');
}

static void put_text(struct output *out, struct style style, const char *text, size_t length) {
    pad(out, style, length);
    for (; length--; text++)
        if (style.is_lower)
            put(out, *text >= 'A' && *text <= 'Z' ? *text - 'A' + 'a' : *text);
        else
            put(out, style.is_upper && *text >= 'a' && *text <= 'z' ? *text - 'a' + 'A' : *text);
}

/* `digits` is the usual width, which includes any sign. */
static void put_signed(struct output *out, struct style style, int sign, uint64_t size,
                       int digits) {
    char text[20], *end = text + sizeof text, *start = end;
    do
        *--start = (char)('0' + size % 10);
    while (size /= 10);
    style.pad = style.pad ? style.pad : '0';
    if (style.pad != '-' && style.width < digits)
        style.width = digits;
    bool is_sign_first = style.pad == '0' || style.pad == '+';
    if (sign && is_sign_first)
        put(out, sign);
    pad(out, style, end - start + !!sign);
    if (sign && !is_sign_first)
        put(out, sign);
    put_text(out, (struct style){0}, start, end - start);
}

static void put_number(struct output *out, struct style style, int64_t number, int digits) {
    put_signed(out, style, number < 0 ? '-' : 0, number < 0 ? -number : number, digits);
}

/* POSIX's flag + marks a year, or a century, that is longer than `usual`. */
static void put_year(struct output *out, struct style style, int64_t year, int usual) {
    if (style.pad == '+' && year >= 0 && (style.width > usual || year > (usual == 2 ? 99 : 9999)))
        put_signed(out, style, '+', year, 1);
    else
        put_number(out, style, year, usual == 2 ? 2 : 1);
}

static void put_name(struct output *out, struct style style, const char (*names)[NAME_ROOM],
                     unsigned count, unsigned index, bool is_short) {
    style.is_upper |= style.swaps_case;
    if (index >= count)
        put_text(out, style, "?", 1);
    else
        put_text(out, style, names[index], is_short ? SHORT_NAME : strlen(names[index]));
}

static void put_zone(struct output *out, struct style style, int conversion) {
    struct period period;
    struct zone_clock *clock = &period.clock;
    int64_t time;
    if (conversion != 's' && out->date->tm_isdst < 0)
        return;
    if ((conversion == 's' || !__semihost_find_origin(out->date, clock)) &&
        !__semihost_place_date(out->date, &time, &period)) {
        out->has_failed = true;
    } else if (conversion == 's') {
        style.pad = style.pad ? style.pad : '_';
        put_number(out, style, time, 1);
    } else if (conversion == 'Z') {
        style.is_lower = style.swaps_case;
        put_text(out, style, clock->name, strlen(clock->name));
    } else {
        int minutes = (clock->offset < 0 ? -clock->offset : clock->offset) / 60;
        put(out, clock->offset < 0 ? '-' : '+');
        style.width -= style.width > 0;
        put_number(out, style, minutes / 60 * 100 + minutes % 60, 4);
    }
}

/* A week of ISO 8601 belongs to the year that has its Thursday. */
static void put_iso_week(struct output *out, struct style style, int conversion) {
    int64_t year = out->date->tm_year;
    int thursday = out->date->tm_yday - (out->date->tm_wday + 6) % 7 + 3;
    if (thursday < 0)
        thursday += days_in_year(--year);
    else if (thursday >= days_in_year(year))
        thursday -= days_in_year(year++);
    if (conversion == 'G')
        put_year(out, style, year + BASE_YEAR, 4);
    else
        put_number(out, style,
                   conversion == 'V' ? thursday / 7 + 1 : year - divide(year, 100) * 100, 2);
}

/* False if it is no conversion that is known. */
static bool put_field(struct output *out, struct style style, int conversion) {
    const struct tm *date = out->date;
    int64_t year = (int64_t)date->tm_year + BASE_YEAR, number;
    int digits = 2;
    if (!style.pad && (conversion == 'e' || conversion == 'k' || conversion == 'l'))
        style.pad = '_';
    switch (conversion) {
    case 'a':
    case 'A':
        put_name(out, style, __semihost_weekdays, 7, date->tm_wday, conversion == 'a');
        return true;
    case 'b':
    case 'B':
    case 'h':
        put_name(out, style, __semihost_months, 12, date->tm_mon, conversion != 'B');
        return true;
    case 'p':
    case 'P':
        style.is_lower = style.swaps_case || conversion == 'P';
        put_text(out, style, date->tm_hour < 12 ? "AM" : "PM", 2);
        return true;
    case 'n':
    case 't':
    case '%':
        put_text(out, style, conversion == 'n' ? "\n" : conversion == 't' ? "\t" : "%", 1);
        return true;
    case 's':
    case 'z':
    case 'Z':
        put_zone(out, style, conversion);
        return true;
    case 'g':
    case 'G':
    case 'V':
        put_iso_week(out, style, conversion);
        return true;
    case 'C':
        put_year(out, style, divide(year, 100), 2);
        return true;
    case 'Y':
        put_year(out, style, year, 4);
        return true;
    case 'y':
        number = year - divide(year, 100) * 100;
        break;
    case 'm':
        number = (int64_t)date->tm_mon + 1;
        break;
    case 'd':
    case 'e':
        number = date->tm_mday;
        break;
    case 'H':
    case 'k':
        number = date->tm_hour;
        break;
    case 'I':
    case 'l':
        number = date->tm_hour > 12 ? date->tm_hour - 12 : date->tm_hour ? date->tm_hour : 12;
        break;
    case 'M':
        number = date->tm_min;
        break;
    case 'S':
        number = date->tm_sec;
        break;
    case 'j':
        number = (int64_t)date->tm_yday + 1, digits = 3;
        break;
    case 'u':
    case 'w':
        number = conversion == 'u' ? (date->tm_wday + 6) % 7 + 1 : date->tm_wday, digits = 1;
        break;
    case 'U':
    case 'W':
        number = (date->tm_yday + 7 - (date->tm_wday + (conversion == 'W' ? 6 : 0)) % 7) / 7;
        break;
    default:
        return false;
    }
    put_number(out, style, number, digits);
    return true;
}

static void put_fields(struct output *out, const char *format, bool is_upper) {
    for (; *format; format++)
        if (*format == '%')
            put_field(out, (struct style){.is_upper = is_upper}, *++format);
        else
            put(out, *format);
}

static bool convert(struct output *out, struct style style, int conversion) {
    const char *format = __semihost_format_of(conversion);
    if (!format)
        return put_field(out, style, conversion);
    if (conversion == 'F' && style.pad == '+') {
        int rest = sizeof "-12-31" - 1;
        style.width = style.width > rest ? style.width - rest : 0;
        put_field(out, style, 'Y');
        format += 2;
    } else if (style.width) {
        struct output trial = {.date = out->date};
        put_fields(&trial, format, false);
        pad(out, style, trial.length);
    }
    put_fields(out, format, style.is_upper);
    return true;
}

static int at(const struct output *out, const void *format, size_t index) {
    return out->is_wide ? (int)((const wchar_t *)format)[index] : ((const char *)format)[index];
}

/* Reads what is between a % and its conversion, and gives the place of that. */
static size_t read_style(const struct output *out, const void *format, size_t i,
                         struct style *style) {
    int next;
    while ((next = at(out, format, ++i)) > 0 && next <= '_' && strchr("_-0+^#", next))
        if (next == '^')
            style->is_upper = true;
        else if (next == '#')
            style->swaps_case = true;
        else
            style->pad = next;
    for (; next >= '0' && next <= '9'; next = at(out, format, ++i))
        style->width = style->width < MOST_WIDTH ? style->width * 10 + next - '0' : style->width;
    return i + (next == 'E' || next == 'O');
}

size_t __semihost_format_date(void *text, size_t room, const void *format, const struct tm *date,
                              bool is_wide) {
    struct output out = {text, room, .is_wide = is_wide, .date = date};
    for (size_t i = 0; at(&out, format, i) && out.length < room; i++) {
        struct style style = {0};
        size_t end = at(&out, format, i) == '%' ? read_style(&out, format, i, &style) : i;
        if (end > i && convert(&out, style, at(&out, format, end)))
            i = end;
        else
            put(&out, at(&out, format, i));
    }
    put(&out, 0);
    return out.length > room || out.has_failed ? 0 : out.length - 1;
}

OVERRIDABLE size_t strftime(char *restrict text, size_t room, const char *restrict format,
                            const struct tm *restrict date) {
    return __semihost_format_date(text, room, format, date, false);
}

OVERRIDABLE size_t strftime_l(char *restrict text, size_t room, const char *restrict format,
                              const struct tm *restrict date, locale_t locale) {
    (void)locale;
    return __semihost_format_date(text, room, format, date, false);
}
