/* The C file that stands between a suite and the loader. It needs no Vulkan header: to pass an
 * argument on, its size is enough, and whether it is a float. */
#include "repro/repro.h"

static const char preamble[] =
    "/* Written by vkedge repro. */\n"
    "#include <dlfcn.h>\n#include <stdint.h>\n#include <stdlib.h>\n#include <string.h>\n"
    "#pragma GCC visibility push(hidden)\n"
    "void ve_recording_call(const char *, void *const *, size_t);\n"
    "void ve_recording_return(const char *, void *const *, uint64_t);\n"
    "typedef union { void *object; uint64_t (*function)(void); } Real;\n"
    "static void *from_loader(const char *name) {\n"
    "    void *loader = dlopen(\"libvulkan.so.1\", RTLD_NOW);\n"
    "    return loader ? dlsym(loader, name) : NULL;\n"
    "}\n"
    "#define LIST(...) __VA_ARGS__\n"
    "#define WRAP(name, parameters, arguments, addresses) \\\n"
    "    static Real real_##name; \\\n"
    "    uint64_t name parameters { \\\n"
    "        void *const at[] = {LIST addresses}; \\\n"
    "        if (!real_##name.object) real_##name.object = from_loader(#name); \\\n"
    "        ve_recording_call(#name, at, sizeof at / sizeof *at); \\\n"
    "        uint64_t result = ((uint64_t (*) parameters)real_##name.object) arguments; \\\n"
    "        ve_recording_return(#name, at, result); \\\n"
    "        return result; \\\n"
    "    }\n";

static const char ending[] =
    "};\n"
    "static void *look_up(const char *asker, void *owner, const char *name) {\n"
    "    void *real = ((void *(*)(void *, const char *))from_loader(asker))(owner, name);\n"
    "    for (size_t i = 0; real && i < sizeof table / sizeof *table; i++)\n"
    "        if (strcmp(table[i].name, name) == 0) {\n"
    "            if (!from_loader(name)) table[i].real->object = real;\n"
    "            return table[i].wrapper;\n"
    "        }\n"
    "    return real;\n"
    "}\n"
    "void *vkGetInstanceProcAddr(void *owner, const char *name) {\n"
    "    return look_up(__func__, owner, name);\n"
    "}\n"
    "void *vkGetDeviceProcAddr(void *owner, const char *name) {\n"
    "    return look_up(__func__, owner, name);\n"
    "}\n";

static const char *passed_as(const Member *member) {
    const Type *type = member->type;
    if (member->pointers || member->extent[0])
        return "void *";
    if (type->kind == TYPE_FLOAT)
        return type->size == sizeof(float) ? "float " : "double ";
    return type->size && type->size <= sizeof(uint32_t) ? "uint32_t " : "uint64_t ";
}

static void write_wrapper(const Type *command, const char *name, Text *out, Text *table) {
    if (str_ends(name, "ProcAddr") || command->members.count == 0)
        return;
    text_printf(out, "WRAP(%s", name);
    for (int list = 0; list < 3; list++) {
        for (size_t i = 0; i < command->members.count; i++)
            text_printf(out, "%s%sa%zu", i ? ", " : ", (",
                        list == 0   ? passed_as(&command->members.items[i])
                        : list == 1 ? ""
                                    : "&",
                        i);
        text_add_char(out, ')');
    }
    text_add(out, ")\n");
    text_printf(table, "    {\"%s\", (void *)%s, &real_%s},\n", name, name, name);
}

void repro_write_wrappers(const Registry *registry, Text *out) {
    Text table = {0};
    text_add(out, preamble);
    for (size_t i = 0; i < registry->types.count; i++) {
        const Type *type = registry->types.items[i];
        if (type->kind != TYPE_COMMAND || type->protect)
            continue;
        write_wrapper(type, type->name, out, &table);
        for (size_t alias = 0; alias < type->aliases.count; alias++)
            write_wrapper(type, type->aliases.items[alias], out, &table);
    }
    text_add(out,
             "static const struct { const char *name; void *wrapper; Real *real; } table[] = {\n");
    text_add(out, text_string(&table));
    text_add(out, ending);
    text_free(&table);
}
