/* The API as vk.xml declares it. Aliases are resolved: a look-up by an alias gives the one entry
 * that all its names share. */
#ifndef VKEDGE_PARSE_REGISTRY_H
#define VKEDGE_PARSE_REGISTRY_H

#include "base/arena.h"
#include "base/diag.h"
#include "base/map.h"
#include "base/wide.h"

#include <stdint.h>

typedef struct XmlNode XmlNode;
typedef struct Type Type;
typedef VEC(const Type *) Types;

typedef enum TypeKind {
    TYPE_VOID,
    TYPE_BOOL, /* the truth value of a formula; VkBool32 is a TYPE_INT */
    TYPE_INT,
    TYPE_FLOAT,
    TYPE_ENUM,
    TYPE_BITS,  /* Vk*FlagBits: one value */
    TYPE_FLAGS, /* Vk*Flags: a set of them */
    TYPE_HANDLE,
    TYPE_STRUCT,
    TYPE_UNION,
    TYPE_COMMAND, /* a call: its members are the parameters */
    TYPE_FUNCTION,
    TYPE_EXTERNAL /* platform and video types whose layout vk.xml does not give */
} TypeKind;

/* Fields named `provided_by` and `condition` hold an expression over names of versions and
 * extensions: `,` is or, `+` is and, `!` is not, with parentheses; `!` binds tightest, then `+`.
 * NULL means always. */

/* An enumerant or an API constant such as VK_WHOLE_SIZE. */
typedef struct Constant {
    const char *name;
    const Type *type;
    Wide value;
    double real; /* when `type` is a TYPE_FLOAT */
    const char *provided_by;
    const char *protect; /* the macro that the C headers hide it behind, or NULL */
    Strings aliases;
} Constant;

/* A member of a structure or a parameter of a command. */
typedef struct Member {
    const char *name;
    const Type *owner;
    const Type *type;     /* without pointers and array bounds */
    unsigned pointers;    /* the number of `*` */
    unsigned extent[2];   /* fixed array bounds; 0 where there is none */
    unsigned bit_width;   /* of a bit-field, else 0 */
    bool is_const;        /* what it points to */
    const char *len;      /* the length in C syntax (`altlen` before `len`), or NULL */
    bool null_terminated; /* the innermost level is a string; not part of `len` */
    bool optional;        /* may be 0, NULL or VK_NULL_HANDLE */
    bool optional_items;  /* the same, of what it points to */
    bool no_auto_validity;
    const char *extern_sync; /* the attribute's text, or NULL */
    const char *limit_type;  /* the attribute's text, or NULL */
    const char *selector, *selection;
    const struct Member *replacement; /* the 64-bit flags that count instead, if they are chained */
    size_t offset;
    Place place;
    const XmlNode *node; /* for the attributes that have no field; see xml.h */
} Member;

typedef enum CallScope { SCOPE_UNSTATED, SCOPE_INSIDE, SCOPE_OUTSIDE, SCOPE_BOTH } CallScope;

typedef struct CommandInfo {
    const Type *result;
    Strings queues; /* as names of VkQueueFlagBits, whichever way vk.xml spells them */
    CallScope render_pass, video_coding;
    bool primary, secondary;
    Strings tasks, success_codes, error_codes;
    Strings implicit_extern_sync;
} CommandInfo;

struct Type {
    const char *name;
    TypeKind kind;
    size_t size, align; /* in the 64-bit C ABI; 0 where unknown, and for the unbounded integer */
    bool is_signed;
    VEC(Member) members;
    VEC(const Constant *) values; /* TYPE_ENUM and TYPE_BITS, without aliases */
    const Type *bits;             /* of a TYPE_FLAGS; NULL while it is reserved */
    const Type *flags;            /* of a TYPE_BITS */
    const Type *parent;           /* of a TYPE_HANDLE */
    bool dispatchable;
    Types creators;        /* of a TYPE_HANDLE: the commands that return one, in file order */
    const Constant *stype; /* of a TYPE_STRUCT that has an sType */
    Types extends, extended_by;
    bool returned_only, allow_duplicate;
    bool constrained; /* of a structure or union: vk.xml rules out some values of its members */
    const CommandInfo *command; /* of a TYPE_COMMAND */
    const char *provided_by;
    const char *protect;
    Strings aliases;
    bool supplement; /* declared in spec/, not in vk.xml */
    Place place;
    const XmlNode *node; /* NULL for the types of C and of formulas */
};

/* A core version (VK_VERSION_1_1) or an extension. */
typedef struct Extension {
    const char *name;
    bool is_version, is_instance, provisional;
    unsigned number; /* of an extension; 10 * major + minor for a version */
    const char *depends, *promoted_to, *protect;
} Extension;

/* A feature or a property of a device. Structures that promotion made from one another declare
 * the same one; where unrelated structures share a member's name, `name` is "Struct::member"
 * for all but the one that the bare name means: that of the core or, for a feature, of the most
 * widely agreed extension. */
typedef struct Capability {
    const char *name;
    VEC(const Member *) members; /* each declaration, the most widely available first */
} Capability;

typedef struct FormatComponent {
    char name;     /* R, G, B, A, D or S */
    unsigned bits; /* 0 when compressed */
    const char *numeric_format;
} FormatComponent;

typedef struct FormatPlane {
    unsigned width_divisor, height_divisor;
    const Constant *compatible;
} FormatPlane;

typedef struct Format {
    const Constant *constant;
    const char *class_name, *compressed, *chroma;
    unsigned block_size, texels_per_block, block_extent[3], packed;
    VEC(FormatComponent) components;
    VEC(FormatPlane) planes;
} Format;

typedef struct Registry {
    Arena *arena;
    const char *path;
    const XmlNode *document;
    const char *revision; /* "1.3.239" */
    Types types;          /* commands too, in file order */
    VEC(const Extension *) extensions;
    VEC(const Capability *) features, properties;
    VEC(const Format *) formats;          /* empty in revisions without a format table */
    const Type *boolean, *integer, *real; /* of formulas: `bool`, unbounded `int`, `real` */
    Map type_names, constant_names, extension_names, feature_names, property_names, format_values;
} Registry;

/* Reads the declarations that apply to the `vulkan` API. Reports and returns NULL on failure. */
Registry *registry_load(Arena *arena, const char *path);
/* Adds the types and commands of a file in the same schema. What refers to a type that this
 * revision lacks is left out. */
bool registry_supplement(Registry *registry, const char *path);

/* Each gives NULL for a name that is not declared. */
const Type *registry_type(const Registry *registry, const char *name);
const Constant *registry_constant(const Registry *registry, const char *name);
const Extension *registry_extension(const Registry *registry, const char *name);
/* By "member" or "Struct::member". */
const Capability *registry_feature(const Registry *registry, const char *name);
const Capability *registry_property(const Registry *registry, const char *name);
const Format *registry_format(const Registry *registry, Wide value);

const Member *type_member(const Type *type, const char *name);
/* The enumerant of an enum, bits or flags type that has `value`. */
const Constant *type_constant(const Type *type, Wide value);
/* The values that the C type holds. False where it is no bounded integer, enum or flags type. */
bool type_range(const Type *type, Wide *least, Wide *most);
/* Whether some bit pattern is not a valid value of the type. */
bool type_is_constrained(const Type *type);
/* Every bit that a bits or flags type defines. */
uint64_t type_mask(const Type *type);

#endif
