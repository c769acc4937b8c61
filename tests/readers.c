/* Each reader of rule text, on the toy specification. */
#include "toy_source.h"

static const RuleText *rule_with(const Toy *toy, const char *words) {
    for (size_t i = 0; i < toy->source.rules.count; i++) {
        const RuleText *rule = &toy->source.rules.items[i];
        if (strstr(rule->id, words) || strstr(rule->text, words))
            return rule;
    }
    tap_bail(arena_printf(toy->arena, "no rule has \"%s\". %s", words, toy->messages));
}

static size_t count_rules(const Toy *toy, const char *entity, RuleKind kind) {
    size_t count = 0;
    for (size_t i = 0; i < toy->source.rules.count; i++)
        count += toy->source.rules.items[i].kind == kind &&
                 str_equal(toy->source.rules.items[i].entity, entity);
    return count;
}

static void test_json(Arena *arena) {
    Toy toy = toy_new(arena, TOY_JSON);
    tap_ok(toy_load(&toy) && !*toy.messages, "validusage.json loads in silence");
    const RuleText *rule = rule_with(&toy, "90001");
    tap_string(rule->condition, "(VK_VERSION_1_1,VK_KHR_tail)+!(VK_EXT_dive)",
               "a key is a condition");
    tap_int(rule->place.line, 18, "a rule has the line of its VUID");
    tap_contains(rule_with(&toy, "90002")->text, "<code>height</code> <strong",
                 "spaces are single");
    tap_int(count_rules(&toy, "vkCmdFly", RULE_EXPLICIT), 2, "numbered rules are explicit");
    tap_int(count_rules(&toy, "vkCmdFly", RULE_IMPLICIT), 1, "implicit rules are the file's alone");
    tap_int(count_rules(&toy, "vkCmdFly", RULE_HOSTSYNC), 2, "host synchronization is derived");
}

static void test_document(Arena *arena) {
    Toy toy = toy_new(arena, TOY_DOCS);
    tap_ok(toy_load(&toy) && !*toy.messages, "a checkout loads in silence");
    tap_string(rule_with(&toy, "vkCmdFly-height-90010")->text,
               "pname:height must: be a multiple of `2`",
               "a common rule takes the attributes of its include, not of the next");
    const RuleText *common = rule_with(&toy, "vkCmdFly-loops-90010");
    tap_ok(str_ends(common->place.file, "/even.adoc") && common->place.line == 2,
           "and keeps its own file and line");
    tap_string(toy_rules(&toy, "VUID-vkCmdFly-height-90001"),
               "VUID-vkCmdFly-height-90001 [(VK_VERSION_1_1,VK_KHR_tail)+!VK_EXT_dive] "
               "[eq]#pname:height + 1# must: be within the kite's reach",
               "conditionals around a rule are its condition, and decide those inside it");
    tap_string(toy_rules(&toy, "VUID-vkCmdFly-loops-90002"),
               "VUID-vkCmdFly-loops-90002 [] If the kite is light, the value of pname:loops must: "
               "be latexmath:[\\mathit{number} \\over \\mathit{number}]",
               "a conditional clause reads as published, and TeX keeps its braces");
    tap_string(
        toy_rules(&toy, "VUID-vkCmdFly-kite-90003"),
        "VUID-vkCmdFly-kite-90003 [VK_KHR_tail] pname:kite must: be ename:VK_KITE_HEAVY_BIT_EXT\n"
        "VUID-vkCmdFly-kite-90003 [!VK_KHR_tail] pname:kite must: be ename:VK_KITE_RED_BIT",
        "alternatives in a sentence are rules that exclude each other");
    tap_string(rule_with(&toy, "90004")->text,
               "If all of these hold:\n** pname:kite is red\n** pname:loops is `0`\n"
               "then pname:height must: be `0`",
               "a list keeps its shape");
    tap_contains(rule_with(&toy, "(pname:loops * pname:loops)")->id, "vkCmdFly-height-",
                 "a rule without a VUID gets an id, and a wrapped product is no bullet");
    tap_int(count_rules(&toy, "vkCmdFly", RULE_EXPLICIT), 8,
            "prose, comments and disabled extensions add no rule");
    tap_string(rule_with(&toy, "90007")->entity, "Weather",
               "off the pages, the VUID names the entity");
    const RuleText *dive = rule_with(&toy, "pname:height must: not be `0`");
    tap_ok(str_equal(dive->entity, "vkCmdDiveEXT") && str_equal(dive->condition, "VK_EXT_dive"),
           "an appendix in the older layout is read under its extension");
}

static void test_implicit(Arena *arena) {
    static const char *const expected[][2] = {
        {"VkKiteCreateInfo-flags-requiredbitmask", "pname:flags must: not be `0`"},
        {"VkTailInfo-flags-zerobitmask", "pname:flags must: be `0`"},
        {"VkKiteCreateInfo-pLines-parameter", "If pname:lineCount is not `0`, pname:pLines"},
        {"VkKiteCreateInfo-pNext-pNext", "instance of slink:VkTailInfo"},
        {"vkCmdDiveEXT-kite-parameter", "If pname:kite is not dlink:VK_NULL_HANDLE,"},
        {"vkCmdDiveEXT-commandBuffer-cmdpool", "support compute operations"},
        {"vkCmdFly-renderpass", "outside of a render pass"},
        {"vkCmdFly-bufferlevel", "be a primary"},
        {"vkCmdFly-commonparent", "from the same slink:VkDevice"}};
    Toy toy = toy_new(arena, TOY_DOCS);
    toy_load(&toy);
    for (size_t i = 0; i < COUNT_OF(expected); i++)
        tap_contains(toy_rules(&toy, arena_printf(arena, "VUID-%s", expected[i][0])),
                     expected[i][1], "%s is derived", expected[i][0]);
    tap_string(toy_rules(&toy, "VUID-vkCmdDiveEXT-renderpass"), "", "scope \"both\" needs no rule");
    toy_edit(&toy, "vk.xml", "<member optional=\"true\"><type>uint32_t", "<member><type>uint32_t");
    toy_edit(&toy, "vk.xml", "<param optional=\"true\">", "<param noautovalidity=\"true\">");
    toy_load(&toy);
    tap_contains(toy_rules(&toy, "VUID-VkKiteCreateInfo-lineCount-arraylength"), "greater than `0`",
                 "a length that is no longer optional gets a rule");
    tap_string(toy_rules(&toy, "VUID-vkCmdDiveEXT-kite-parameter"), "",
               "noautovalidity removes one");
}

static void test_usage(Arena *arena) {
    Toy toy = toy_new(arena, TOY_JSON);
    toy_edit(&toy, "vk.xml", "<name>loops</name></param>",
             "<name>loops</name></param><validity><usage>If pname:kite is red:</usage>"
             "<usage>  pname:loops must: be &lt; 3</usage><usage>pname:height\nmust: be "
             "`8`</usage></validity>");
    toy_edit(&toy, "vk.xml", "<command name=\"vkCmdDiveEXT\"/>",
             "<usage command=\"vkCmdFly\">pname:kite must: float</usage>");
    toy_write(&toy, "old.xml", file_read(arena, toy_path(&toy, "vk.xml"), NULL));
    toy.options.spec = toy_path(&toy, "old.xml");
    tap_ok(toy_load(&toy) && !*toy.messages, "a vk.xml with <usage> is a whole specification");
    tap_string(rule_with(&toy, "is red")->text,
               "If pname:kite is red:\n** pname:loops must: be < 3",
               "an indented element stays under its guard");
    tap_string(rule_with(&toy, "must: float")->condition, "VK_EXT_dive",
               "an extension's rule has its condition");
    tap_int(count_rules(&toy, "vkCmdFly", RULE_EXPLICIT), 3, "and there are no others");
}

static void test_page(Arena *arena) {
    Toy toy = toy_new(arena, TOY_PAGE);
    tap_ok(toy_load(&toy) && !*toy.messages, "a page loads in silence");
    tap_string(toy.source.only_entity, "vkCmdFly", "its parameters tell the command");
    tap_int(count_rules(&toy, "vkCmdFly", RULE_EXPLICIT), 5,
            "its explicit rules replace the SPEC's");
    tap_int(count_rules(&toy, "vkCmdFly", RULE_IMPLICIT), 2, "so do its implicit rules");
    tap_int(count_rules(&toy, "vkCmdFly", RULE_HOSTSYNC), 1, "and its Host Synchronization");
    const CommandInfo *info = registry_type(toy.source.registry, "vkCmdFly")->command;
    tap_ok(info->secondary && info->render_pass == SCOPE_INSIDE && info->queues.count == 2,
           "Command Properties override vk.xml");

    const char *id = rule_with(&toy, "`900`")->id;
    toy_edit(&toy, "page.txt", "* pname:kite must: be a valid sname:VkKite handle\n", "");
    toy_load(&toy);
    tap_string(rule_with(&toy, "`900`")->id, id, "an id does not depend on the rule's position");
    toy_edit(&toy, "page.txt", "`900`", "`901`");
    toy_load(&toy);
    tap_ok(!str_equal(rule_with(&toy, "`901`")->id, id), "but on its words");
}

static void test_entity(Arena *arena) {
    static const char rule[] = "* pname:height must: be `2` if pname:kite is red";
    Toy toy = toy_new(arena, TOY_PAGE);
    toy_write(&toy, "page.txt", rule);
    tap_ok(!toy_load(&toy), "parameters that two commands share are refused");
    tap_contains(toy.messages, "vkCmdFly, vkCmdDiveEXT; choose one with --entity", "with a list");
    toy_write(&toy, "old vkCmdDiveEXT.txt", rule);
    toy.options.text = toy_path(&toy, "old vkCmdDiveEXT.txt");
    toy_load(&toy);
    tap_string(toy.source.only_entity, "vkCmdDiveEXT", "the file's name settles it");
    toy.options.entity = "vkCmdFly";
    toy_load(&toy);
    tap_string(toy.source.only_entity, "vkCmdFly", "--entity outranks the name");
    toy.options.entity = "vkCmdFli";
    toy_load(&toy);
    tap_contains(toy.messages, "did you mean 'vkCmdFly'", "a misspelt entity gets a suggestion");

    toy_write(&toy, "page.txt", toy_fixture(arena, "docs/chapters/commonvalidity/even.adoc"));
    toy_edit(&toy, "page.txt", "{number}", "loops");
    toy.options = (SourceOptions){toy.folder, toy_path(&toy, "page.txt"), "vkCmdFly"};
    toy_load(&toy);
    tap_string(toy_rules(&toy, "VUID-vkCmdFly"),
               "VUID-vkCmdFly-loops-90010 [] pname:loops must: be a multiple of `2`",
               "loose text may be today's AsciiDoc");
}

int main(void) {
    Arena arena = {0};
    test_json(&arena);
    test_document(&arena);
    test_implicit(&arena);
    test_usage(&arena);
    test_page(&arena);
    test_entity(&arena);
    arena_free(&arena);
    return tap_done();
}
