/* Numbers, enumerants, flags and handles as C. */
#include "repro/trace.h"

#include <inttypes.h>
#include <math.h>

static int64_t signed_number(const uint8_t *bytes, size_t size) {
    uint64_t sign = UINT64_C(1) << (8 * size - 1);
    return (int64_t)((bytes_number(bytes, size) ^ sign) - sign);
}

static const char *signed_text(Arena *arena, int64_t value) {
    return value == INT64_MIN ? "INT64_MIN" : arena_printf(arena, "%" PRId64, value);
}

static const char *constant_name(const Type *type, Wide value) {
    const Constant *constant = type ? type_constant(type, value) : NULL;
    return constant && !constant->protect ? constant->name : NULL;
}

const char *enum_text(Repro *repro, const char *type, int64_t value) {
    const char *name = constant_name(registry_type(repro->registry, type), value);
    return name ? name : arena_printf(repro->arena, "(%s)%" PRId64, type, value);
}

static const char *flags_text(Arena *arena, const Type *type, uint64_t value) {
    const char *whole = value ? constant_name(type, value) : NULL;
    if (whole)
        return whole;
    Text text = {0};
    for (uint64_t bit = 1; bit; bit <<= 1) {
        const char *name = value & bit ? constant_name(type, bit) : NULL;
        if (name) {
            text_printf(&text, "%s%s", text.length ? " | " : "", name);
            value &= ~bit;
        }
    }
    if (value || !text.length)
        text_printf(&text, "%s%#" PRIx64, text.length ? " | " : "", value);
    return text_finish(&text, arena);
}

static const char *real_text(Arena *arena, const uint8_t *bytes, size_t size) {
    float narrow = 0;
    double value = 0;
    memcpy(size == sizeof narrow ? (void *)&narrow : (void *)&value, bytes, size);
    if (size == sizeof narrow)
        value = narrow;
    if (isnan(value))
        return "NAN";
    if (isinf(value))
        return value < 0 ? "-INFINITY" : "INFINITY";
    if (value == 0 && signbit(value))
        return "-0.0";
    return arena_printf(arena, "%.*g", size == sizeof narrow ? 9 : 17, value);
}

/* As an offset from the nearest address that the program has asked for. */
static const char *device_address_text(Repro *repro, uint64_t value) {
    const DeviceAddress *nearest = NULL;
    for (size_t i = 0; i < repro->addresses.count; i++) {
        const DeviceAddress *address = &repro->addresses.items[i];
        if (address->value <= value && (!nearest || address->value >= nearest->value))
            nearest = address;
    }
    return nearest && value - nearest->value <= UINT32_MAX
               ? offset_text(repro, nearest->name, value - nearest->value)
               : code_number(repro->arena, value);
}

static const char *integer_text(Repro *repro, const Type *type, const uint8_t *bytes) {
    uint64_t value = bytes_number(bytes, type->size);
    if (type->is_signed)
        return signed_text(repro->arena, signed_number(bytes, type->size));
    if (str_equal(type->name, "VkBool32") && value <= 1)
        return value ? "VK_TRUE" : "VK_FALSE";
    if (str_equal(type->name, "VkDeviceSize") && value == UINT64_MAX)
        return "VK_WHOLE_SIZE";
    if (str_equal(type->name, "VkDeviceAddress"))
        return device_address_text(repro, value);
    return code_number(repro->arena, value);
}

const char *scalar_text(Repro *repro, const Type *type, const uint8_t *bytes) {
    uint64_t value = bytes_number(bytes, type->size);
    switch (type->kind) {
    case TYPE_INT:
        return integer_text(repro, type, bytes);
    case TYPE_FLOAT:
        return real_text(repro->arena, bytes, type->size);
    case TYPE_ENUM:
        return enum_text(repro, type->name, signed_number(bytes, type->size));
    case TYPE_BITS:
        return flags_text(repro->arena, type, value);
    case TYPE_FLAGS:
        return flags_text(repro->arena, type->bits, value);
    case TYPE_HANDLE: {
        const char *name = value ? handle_name(repro, NULL, value) : "VK_NULL_HANDLE";
        const char *typed = handle_name(repro, type, value);
        if (typed || !value)
            return typed ? typed : name;
        return arena_printf(repro->arena, "(%s)%s", type->name,
                            name ? name : code_number(repro->arena, value));
    }
    default:
        /* The messenger that hears the layer while an instance is being created. */
        if (value && str_equal(type->name, "PFN_vkDebugUtilsMessengerCallbackEXT"))
            return "on_report";
        if (value)
            trace_limit(repro, "it passes 0 for a %s", type->name);
        return "0";
    }
}
