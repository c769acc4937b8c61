#include "check/guess.h"

#include "base/text.h"

#include <ctype.h>

/* What a missing or extra last word costs, as in pInputAssembly for pInputAssemblyState. */
enum { WORD_SLIP = 3 };

bool name_marks_pointer(const char *name) {
    size_t marks = strspn(name, "p");
    return marks > 0 && marks <= 2 && isupper((unsigned char)name[marks]);
}

static const char *stem(const char *name) {
    return name_marks_pointer(name) ? name + strspn(name, "p") : name;
}

static size_t slip(const char *typed, const char *known) {
    size_t length = strlen(typed);
    size_t known_length = strlen(known);
    if (strcasecmp(stem(typed), stem(known)) == 0)
        return 0;
    if (length < 5 || known_length > length + 8 || known_length + 4 < length)
        return SIZE_MAX;
    size_t distance = str_distance(typed, known);
    if (distance <= (length < 9 ? 1U : 2U) + length / 20)
        return distance;
    if (length >= 12 && (str_starts(known, typed) || str_starts(typed, known)))
        return WORD_SLIP;
    bool lost_plural = length >= 12 && strncmp(typed, known, length - 1) == 0;
    return lost_plural ? WORD_SLIP + 1 : SIZE_MAX;
}

void guess_name(Guess *guess, const char *name) {
    size_t distance = slip(guess->typed, name);
    if (distance != SIZE_MAX && (!guess->name || distance < guess->slip)) {
        guess->name = name;
        guess->slip = distance;
    }
}

void guess_member(Guess *guess, const Type *type) {
    for (size_t i = 0; type && i < type->members.count; i++)
        guess_name(guess, type->members.items[i].name);
}

void guess_members(Guess *guess, const Types *types) {
    for (size_t i = 0; i < types->count; i++)
        guess_member(guess, types->items[i]);
}

void guess_capability(Guess *guess, const Registry *registry) {
    for (size_t i = 0; i < registry->features.count; i++)
        guess_name(guess, registry->features.items[i]->members.items[0]->name);
    for (size_t i = 0; i < registry->properties.count; i++)
        guess_name(guess, registry->properties.items[i]->members.items[0]->name);
}

void guess_api_name(Guess *guess, const Registry *registry) {
    for (size_t i = 0; i < registry->types.count; i++) {
        const Type *type = registry->types.items[i];
        guess_name(guess, type->name);
        for (size_t j = 0; j < type->values.count; j++)
            guess_name(guess, type->values.items[j]->name);
    }
    for (size_t i = 0; i < registry->extensions.count; i++)
        guess_name(guess, registry->extensions.items[i]->name);
}
