/* What the files that build a Registry share. */
#ifndef VKEDGE_PARSE_REGISTRY_BUILD_H
#define VKEDGE_PARSE_REGISTRY_BUILD_H

#include "parse/registry.h"
#include "parse/xml.h"

/* What the <require> blocks say of a name. */
typedef enum Use { USE_UNMENTIONED, USE_OTHER_API, USE_INDIRECT, USE_REQUIRED } Use;

/* Every Type is the head of one of these. */
typedef struct Declaration {
    Type type;
    Use use;
    bool dropped;
    bool laid_out;
} Declaration;

typedef struct ConstantAlias {
    const char *name, *target, *provided_by;
} ConstantAlias;

/* One file on its way into the registry. */
typedef struct Build {
    Registry *registry;
    Arena *arena;
    const char *path;
    const XmlNode *root;
    bool supplement;
    VEC(Declaration *) declared;
    VEC(ConstantAlias) constant_aliases;
    Map platforms;
} Build;

/* The steps, in order. Those that can fail report it. */
bool build_declare_types(Build *build);
bool build_constants(Build *build);
bool build_interfaces(Build *build);
void build_constant_aliases(Build *build);
bool build_members(Build *build);
void build_inherit_providers(Build *build);
bool build_layouts(Build *build);
void build_links(Build *build);
void build_capabilities(Build *build);
bool build_formats(Build *build);

/* Adds an <enum> of `type` (NULL for an API constant), or widens the provider of a known one. */
bool build_constant(Build *build, const XmlNode *node, Type *type, unsigned extension_number,
                    const char *provided_by);
Declaration *build_find(const Build *build, const char *name);
Place build_place(const Build *build, const XmlNode *node);
/* Whether the element's `api` attribute, if it has one, includes Vulkan. */
bool build_applies(const XmlNode *node);
/* The value of an attribute that the schema demands. Reports its absence. */
const char *build_need(const Build *build, const XmlNode *node, const char *attribute);
/* Reports a `provided_by` that has grown beyond the limit. */
bool build_check_provider(const Build *build, const XmlNode *node, const char *provided_by);
/* The decimal number that `text` starts with; 0 for NULL or anything else. */
unsigned build_number(const char *text);

/* Comma-separated lists, as attributes hold them. `list` may be NULL. */
bool list_has(const char *list, const char *item);
Strings list_split(Arena *arena, const char *list);
/* "sparse_binding" and "SPARSE_BINDING" give "VK_QUEUE_SPARSE_BINDING_BIT". */
const char *registry_queue_name(const Registry *registry, const char *word);
/* Whether two names are the same but for case and underscores. */
bool names_alike(const char *a, const char *b);
/* The author suffix that ends a name ("KHR"), or "". */
const char *name_suffix(const char *name);

#endif
