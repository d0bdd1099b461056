#include "values.h"

#include <string.h>

SEXP new_handle(void* address, const char* type, R_CFinalizer_t finalizer) {
  if (address == NULL) return R_NilValue;
  SEXP handle = PROTECT(R_MakeExternalPtr(address, Rf_install(type), R_NilValue));
  if (finalizer != NULL) {
    /* The handle keeps its finalizer's address for `release`, because R cannot run one early. */
    R_SetExternalPtrProtected(handle, R_MakeExternalPtrFn((DL_FUNC)finalizer, R_NilValue, R_NilValue));
    R_RegisterCFinalizer(handle, finalizer);
  }
  UNPROTECT(1);
  return handle;
}

static int has_address(SEXP handle) {
  return TYPEOF(handle) == EXTPTRSXP && R_ExternalPtrAddr(handle) != NULL;
}

void* address_of(SEXP handle, const char* type) {
  if (handle == R_NilValue) return NULL;
  if (!has_address(handle) || R_ExternalPtrTag(handle) != Rf_install(type)) Rf_error("not a live %s", type);
  return R_ExternalPtrAddr(handle);
}

void* take_address(SEXP handle) {
  void* address = R_ExternalPtrAddr(handle);
  R_ClearExternalPtr(handle);
  return address;
}

SEXP is_live(SEXP handle) { return Rf_ScalarLogical(has_address(handle)); }

SEXP release(SEXP handle) {
  if (has_address(handle) && has_address(R_ExternalPtrProtected(handle)))
    ((R_CFinalizer_t)R_ExternalPtrAddrFn(R_ExternalPtrProtected(handle)))(handle);
  return R_NilValue;
}

SEXP new_raw(const char* bytes, size_t length) {
  SEXP raw = Rf_allocVector(RAWSXP, (R_xlen_t)length);
  if (length > 0) memcpy(RAW(raw), bytes, length);
  return raw;
}

SEXP take_failure(graft_status status, graft_error* error) {
  const char* names[] = {"status", "message", ""};
  SEXP failure = PROTECT(Rf_mkNamed(VECSXP, names));
  SET_VECTOR_ELT(failure, 0, Rf_ScalarInteger((int)status));
  SET_VECTOR_ELT(
      failure, 1,
      Rf_ScalarString(Rf_mkCharCE(error == NULL ? "out of memory" : graft_error_message(error), CE_UTF8)));
  graft_error_free(error);
  Rf_classgets(failure, PROTECT(Rf_mkString("graft_failure")));
  UNPROTECT(2);
  return failure;
}
