/* Arguments as C expressions: compound literals, in which members that are 0 are left out. */
#include "repro/trace.h"

#include <inttypes.h>

enum {
    LONG_ARRAY = 16,      /* elements; a longer one is computed where it can be */
    MOST_BYTES = 1 << 28, /* an invalid call may claim any length */
    LONGEST_CHAIN = 64,   /* and its pNext may loop */
    SPIRV_MAGIC = 0x07230203,
    ADDRESS_WORDS_APART = 4 /* in a probe shader: two OpConstant in a row */
};

static Code *value_code(Repro *repro, const Type *type, const uint8_t *bytes);

static bool is_zero(const uint8_t *bytes, size_t size) {
    return size == 0 || (bytes[0] == 0 && memcmp(bytes, bytes + 1, size - 1) == 0);
}

Code *list_member(const Code *list, const char *member) {
    size_t length = strlen(member);
    for (size_t i = 0; i < list->items.count; i++) {
        const char *head = list->items.items[i]->head;
        if (head[0] == '.' && strncmp(head + 1, member, length) == 0 && head[length + 1] == ' ')
            return list->items.items[i];
    }
    return NULL;
}

/* Which member is meant is not known. The largest, with integers first, keeps every bit. */
static size_t widest_member(const Type *type) {
    size_t best = 0;
    for (size_t i = 1; i < type->members.count; i++) {
        const Member *member = &type->members.items[i], *other = &type->members.items[best];
        size_t size = member_size(member, false), most = member_size(other, false);
        if (size > most || (size == most && member->type->kind == TYPE_INT && !member->pointers))
            best = i;
    }
    return best;
}

static Code *members_code(Repro *repro, const Type *type, const uint8_t *bytes) {
    Arena *arena = repro->arena;
    Code *list = code_new(arena, "}", "{");
    Frame frame = frame_of(repro, type, bytes);
    for (size_t i = 0; i < type->members.count; i++) {
        const Member *member = &type->members.items[i];
        bool telling =
            str_equal(member->name, "sType") || str_equal(member->name, "queueFamilyIndex");
        if ((type->kind == TYPE_UNION && i != widest_member(type)) ||
            (!telling && is_zero(frame.values[i], member_size(member, false))))
            continue;
        if (member->bit_width) {
            trace_limit(repro, "it leaves out the bit-fields of %s", type->name);
            continue;
        }
        code_add(arena, list,
                 code_wrap(arena, arena_printf(arena, ".%s = ", member->name),
                           member_code(repro, &frame, i), ""));
    }
    if (list->items.count == 0)
        list->head = "{0";
    return list;
}

static Code *value_code(Repro *repro, const Type *type, const uint8_t *bytes) {
    if (type->kind == TYPE_STRUCT || type->kind == TYPE_UNION)
        return members_code(repro, type, bytes);
    return code_leaf(repro->arena, "%s", scalar_text(repro, type, bytes));
}

static Code *items_code(Repro *repro, const Type *type, const uint8_t *bytes, size_t count) {
    Code *list = code_new(repro->arena, "}", "{");
    for (size_t i = 0; i < count; i++)
        code_add(repro->arena, list, value_code(repro, type, bytes + i * type->size));
    return list;
}

static Code *fixed_array_code(Repro *repro, const Member *member, const uint8_t *bytes) {
    const Type *type = member->type;
    if (str_equal(type->name, "char"))
        return code_leaf(repro->arena, "%s",
                         code_string(repro->arena, arena_strndup(repro->arena, (const char *)bytes,
                                                                 member->extent[0])));
    if (!member->extent[1])
        return items_code(repro, type, bytes, member->extent[0]);
    Code *rows = code_new(repro->arena, "}", "{");
    for (size_t i = 0; i < member->extent[0]; i++)
        code_add(
            repro->arena, rows,
            items_code(repro, type, bytes + i * member->extent[1] * type->size, member->extent[1]));
    return rows;
}

/* Whether the bytes of a value mean the same in any process. */
static bool is_plain(const Type *type) {
    for (size_t i = 0; i < type->members.count; i++)
        if (type->members.items[i].pointers || !is_plain(type->members.items[i].type))
            return false;
    return type->kind != TYPE_HANDLE && type->kind != TYPE_FUNCTION;
}

static Code *array_code(Repro *repro, const Type *type, const uint8_t *bytes, size_t count) {
    Arena *arena = repro->arena;
    if (count == 1 && type->members.count)
        return code_wrap(arena, arena_printf(arena, "&(%s)", type->name),
                         value_code(repro, type, bytes), "");
    size_t given = count;
    while (given > 1 && memcmp(bytes + (given - 1) * type->size, bytes + (given - 2) * type->size,
                               type->size) == 0)
        given--;
    if (count <= LONG_ARRAY)
        given = count;
    if (given > LONG_ARRAY && is_plain(type))
        return code_leaf(arena, "(%s *)%s", type->name,
                         write_array(repro, "array", bytes, count * type->size, 0));
    Code *items = code_wrap(arena, arena_printf(arena, "(%s[])", type->name),
                            items_code(repro, type, bytes, given), "");
    if (given == count)
        return items;
    Code *call = code_new(arena, ")", "padded(%zu, sizeof(%s), %zu, ", count, type->name, given);
    code_add(arena, call, items);
    return call;
}

/* A probe shader holds the address of its log, which is another in each run. */
static Code *shader_code(Repro *repro, const uint8_t *bytes, size_t count) {
    Arena *arena = repro->arena;
    const char *name = fresh_name(repro, "spirv");
    const char *declaration = arena_printf(arena, "static uint32_t %s[%zu]", name, count);
    Code *words = code_new(arena, "};", "%s = {", declaration);
    for (size_t i = 0; i < count; i++) {
        uint64_t word = bytes_number(bytes + 4 * i, 4);
        size_t high = i + ADDRESS_WORDS_APART;
        const char *address =
            high < count ? address_name(repro, word | bytes_number(bytes + 4 * high, 4) << 32)
                         : NULL;
        if (address)
            trace_say(repro,
                      code_leaf(arena, "%s[%zu] = (uint32_t)%s, %s[%zu] = (uint32_t)(%s >> 32);",
                                name, i, address, name, high, address));
        code_add(arena, words,
                 word > UINT16_MAX ? code_leaf(arena, "%#" PRIx64, word)
                                   : code_leaf(arena, "%" PRIu64, word));
    }
    words->dense = true;
    VEC_PUSH(arena, &repro->shaders, (Shader){declaration, words});
    return code_leaf(arena, "%s", name);
}

static const Type *structure_with(Repro *repro, uint64_t stype) {
    if (repro->structures.count == 0)
        for (size_t i = 0; i < repro->registry->types.count; i++) {
            const Type *type = repro->registry->types.items[i];
            uint64_t key = type->stype ? (uint64_t)type->stype->value : 0;
            if (type->stype && !type->protect)
                map_put_bytes(repro->arena, &repro->structures, &key, sizeof key, type);
        }
    return map_get_bytes(&repro->structures, &stype, sizeof stype);
}

static Code *chain_code(Repro *repro, Address address) {
    if (repro->chain_depth == LONGEST_CHAIN) {
        trace_limit(repro, "it cuts a pNext chain after %d structures", LONGEST_CHAIN);
        return code_leaf(repro->arena, "NULL");
    }
    const Type *type = structure_with(repro, peer_number(repro, address, sizeof(uint32_t)));
    if (!type) {
        trace_limit(repro, "it has only the head of a structure that vk.xml does not declare");
        type = registry_type(repro->registry, "VkBaseOutStructure");
    }
    repro->chain_depth++;
    Code *code = type ? array_code(repro, type, peer_read(repro, address, type->size), 1)
                      : code_leaf(repro->arena, "NULL");
    repro->chain_depth--;
    return code;
}

static Code *pointers_code(Repro *repro, const Member *member, Address address, size_t count) {
    Arena *arena = repro->arena;
    Code *list = code_new(arena, "}", "(const %s *[]){", member->type->name);
    for (size_t i = 0; i < count; i++) {
        Address item = peer_number(repro, address + i * sizeof item, sizeof item);
        code_add(
            arena, list,
            !item ? code_leaf(arena, "NULL")
            : member->null_terminated
                ? code_leaf(arena, "%s", code_string(arena, peer_string(repro, item)))
                : array_code(repro, member->type, peer_read(repro, item, member->type->size), 1));
    }
    return list;
}

static Code *pointer_code(Repro *repro, const Frame *frame, const Member *member, Address address) {
    Arena *arena = repro->arena;
    const Type *type = member->type;
    if (!address)
        return code_leaf(arena, "NULL");
    if (str_equal(member->name, "pNext"))
        return chain_code(repro, address);
    if (member->null_terminated && member->pointers == 1)
        return code_leaf(arena, "%s", code_string(arena, peer_string(repro, address)));
    bool untyped = type->kind == TYPE_VOID;
    if ((untyped && !member->len) || (!untyped && !type->size)) {
        trace_limit(repro, "it passes NULL for %s of %s, whose size vk.xml does not give",
                    member->name, frame->type->name);
        return code_leaf(arena, "NULL");
    }
    /* A pointer that is not NULL stays so, even to no elements. */
    size_t size = untyped ? 1 : type->size, count = frame_length(repro, frame, member);
    if (count > MOST_BYTES / size) {
        trace_limit(repro, "it has only the first element of %s", member->name);
        count = 1;
    }
    count = count ? count : 1;
    if (member->pointers > 1)
        return pointers_code(repro, member, address, count);
    /* The elements of a few commands lie `stride` bytes apart. */
    uint64_t stride = frame->type->kind == TYPE_COMMAND && type->kind == TYPE_STRUCT && member->len
                          ? frame_number(frame, "stride")
                          : 0;
    bool spaced = stride && stride != size && stride <= MOST_BYTES / count;
    size_t total = spaced ? (count - 1) * stride + size : count * size;
    const uint8_t *bytes = peer_read(repro, address, total);
    if (untyped || spaced)
        return code_leaf(arena, "%s%s", spaced ? "(void *)" : "",
                         write_array(repro, "data", bytes, total, 0));
    if (size == sizeof(uint32_t) && bytes_number(bytes, size) == SPIRV_MAGIC)
        return shader_code(repro, bytes, count);
    return array_code(repro, type, bytes, count);
}

/* Families are numbered by the device, so the program asks for one by what it can do. */
static const char *family_text(Repro *repro, const Frame *frame, const Member *member,
                               uint64_t value) {
    enum { GRAPHICS_COMPUTE_TRANSFER = 7 };
    if (!str_ends(member->name, "ueueFamilyIndex"))
        return NULL;
    if (value == UINT32_MAX)
        return "VK_QUEUE_FAMILY_IGNORED";
    /* A barrier between equal families moves nothing, whichever they are. */
    if (value >= repro->family_count ||
        (!str_equal(member->name, "queueFamilyIndex") &&
         frame_number(frame, "srcQueueFamilyIndex") == frame_number(frame, "dstQueueFamilyIndex")))
        return NULL;
    return arena_printf(repro->arena, "family(%#x)",
                        repro->family_flags[value] & GRAPHICS_COMPUTE_TRANSFER);
}

Code *member_code(Repro *repro, const Frame *frame, size_t index) {
    const Member *member = &frame->type->members.items[index];
    const uint8_t *bytes = frame->values[index];
    if (member->pointers || (member->extent[0] && frame->type->kind == TYPE_COMMAND))
        return pointer_code(repro, frame, member, bytes_number(bytes, sizeof(Address)));
    if (member->extent[0])
        return fixed_array_code(repro, member, bytes);
    uint64_t value = bytes_number(bytes, member->type->size);
    const char *family = family_text(repro, frame, member, value);
    const char *object =
        str_equal(member->type->name, "uint64_t") && str_starts(member->name, "object")
            ? handle_name(repro, NULL, value)
            : NULL;
    if (family || object)
        return code_leaf(repro->arena, "%s%s", object ? "(uint64_t)" : "",
                         object ? object : family);
    return value_code(repro, member->type, bytes);
}
