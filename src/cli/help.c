/* --help, written from the tables of subcommands and options. */
#include "base/text.h"
#include "cli/cli.h"

enum { HELP_COLUMN = 26, LINE_WIDTH = 80 };

/* Prints `text` from HELP_COLUMN on, on a line that has reached `column`. */
static void print_wrapped(FILE *out, int column, const char *text) {
    bool first = true;
    while (*text) {
        int length = (int)strcspn(text, " ");
        if (first ? column + 2 > HELP_COLUMN : column + 1 + length > LINE_WIDTH) {
            fputc('\n', out);
            column = 0;
        }
        int gap = column < HELP_COLUMN ? HELP_COLUMN - column : 1;
        column += fprintf(out, "%*s%.*s", gap, "", length, text);
        text += length;
        text += strspn(text, " ");
        first = false;
    }
    fputc('\n', out);
}

static void print_option(FILE *out, const Option *option, const Subcommand *subcommand) {
    int column = option->letter ? fprintf(out, "  -%c, --%s", option->letter, option->name)
                                : fprintf(out, "      --%s", option->name);
    if (option->argument)
        column += fprintf(out, " %s", option->argument);
    Text help = {0};
    text_add(&help, option->help);
    if (option == &option_table[OPT_FORMAT])
        text_printf(&help, ", one of: %s", subcommand->formats);
    if (option->fallback)
        text_printf(&help, " (default: %s)", option->fallback);
    print_wrapped(out, column, text_string(&help));
    text_free(&help);
}

void help_subcommand(FILE *out, const Subcommand *subcommand) {
    fprintf(out, "Usage: vkedge %s [OPTION]...", subcommand->name);
    if (subcommand->operands)
        fprintf(out, " %s", subcommand->operands);
    fprintf(out, "\n\n%s: %s.\n\nOptions:\n", subcommand->name, subcommand->summary);
    for (OptionId id = 0; id < OPTION_COUNT; id++)
        if (option_applies(&option_table[id], subcommand))
            print_option(out, &option_table[id], subcommand);
    fputs("\nExample:\n", out);
    for (const char *line = subcommand->example; *line;) {
        size_t length = strcspn(line, "\n");
        fprintf(out, "  %.*s\n", (int)length, line);
        line += length + strspn(line + length, "\n");
    }
}

void help_overview(FILE *out, const Subcommand *const *subcommands) {
    fputs("Usage: vkedge COMMAND [OPTION]... [ARGUMENT]...\n"
          "       vkedge --help | --version\n\n"
          "Turns the valid-usage rules of a Vulkan specification into constraints, checks and\n"
          "compares them, and generates and runs tests of drivers at their edges.\n\n"
          "Commands:\n",
          out);
    for (; *subcommands; subcommands++)
        fprintf(out, "  %-10s %s\n", (*subcommands)->name, (*subcommands)->summary);
    fputs("\nExample:\n"
          "  vkedge gen --only vkCmdDrawIndirect -o suite && vkedge run suite\n\n"
          "Exit status: 0 for success; 1 for failed cases, findings of severity error, an\n"
          "invalid call or a difference; 2 for bad usage, bad input or no device.\n"
          "See 'vkedge COMMAND --help' and vkedge(1).\n",
          out);
}
