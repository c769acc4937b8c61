/* Reading the members of calls and structures by what vk.xml says of them. */
#include "repro/trace.h"

#include <ctype.h>
#include <stdlib.h>

uint64_t bytes_number(const uint8_t *bytes, size_t size) {
    uint64_t value = 0;
    memcpy(&value, bytes, size < sizeof value ? size : sizeof value); /* little-endian */
    return value;
}

size_t member_size(const Member *member, bool is_parameter) {
    if (is_parameter && member->extent[0])
        return sizeof(Address);
    size_t size = member->pointers ? sizeof(Address) : member->type->size;
    for (size_t i = 0; i < COUNT_OF(member->extent); i++)
        size *= member->extent[i] ? member->extent[i] : 1;
    return size;
}

Frame frame_of(Repro *repro, const Type *type, const uint8_t *bytes) {
    Frame frame = {type, ARENA_ARRAY(repro->arena, const uint8_t *, type->members.count)};
    for (size_t i = 0; i < type->members.count; i++)
        frame.values[i] = bytes + type->members.items[i].offset;
    return frame;
}

uint64_t frame_number(const Frame *frame, const char *member) {
    const Member *found = frame->type ? type_member(frame->type, member) : NULL;
    return found ? bytes_number(frame->values[found - frame->type->members.items],
                                member_size(found, frame->type->kind == TYPE_COMMAND))
                 : 0;
}

Frame frame_follow(Repro *repro, const Frame *frame, const char *member) {
    Address address = frame_number(frame, member);
    if (!address)
        return (Frame){0};
    const Type *type = type_member(frame->type, member)->type;
    return frame_of(repro, type, peer_read(repro, address, type->size));
}

typedef struct Length {
    Repro *repro;
    const Frame *frame;
    const char *at;
} Length;

static bool accept(Length *length, const char *token) {
    length->at += strspn(length->at, " ");
    bool there = str_starts(length->at, token);
    if (there)
        length->at += strlen(token);
    return there;
}

/* name = word | word "->" name */
static uint64_t name(Length *length, const Frame *frame) {
    size_t size = 0;
    while (isalnum((unsigned char)length->at[size]) || length->at[size] == '_')
        size++;
    const char *word = arena_strndup(length->repro->arena, length->at, size);
    length->at += size;
    if (accept(length, "->") || accept(length, "::")) {
        Frame inner = frame_follow(length->repro, frame, word);
        return name(length, &inner);
    }
    const Constant *constant = registry_constant(length->repro->registry, word);
    const Member *member = frame->type ? type_member(frame->type, word) : NULL;
    if (!member)
        return constant ? (uint64_t)constant->value : strtoull(word, NULL, 0);
    uint64_t value = frame_number(frame, word);
    return member->pointers && value ? peer_number(length->repro, value, member->type->size)
                                     : value;
}

static uint64_t sum(Length *length);

/* factor = "(" sum ")" | name */
static uint64_t factor(Length *length) {
    if (!accept(length, "("))
        return name(length, length->frame);
    uint64_t value = sum(length);
    accept(length, ")");
    return value;
}

/* product = factor { ("*" | "/") factor } */
static uint64_t product(Length *length) {
    for (uint64_t value = factor(length);;) {
        if (accept(length, "*")) {
            value *= factor(length);
        } else if (accept(length, "/")) {
            uint64_t divisor = factor(length);
            value = divisor ? value / divisor : 0;
        } else {
            return value;
        }
    }
}

/* sum = product { "+" product } */
static uint64_t sum(Length *length) {
    uint64_t value = product(length);
    while (accept(length, "+"))
        value += product(length);
    return value;
}

uint64_t frame_length(Repro *repro, const Frame *frame, const Member *member) {
    if (!member->len)
        return member->extent[0] ? member->extent[0] : 1;
    return sum(&(Length){repro, frame, member->len});
}
