#include "callbacks.h"

#include <setjmp.h>

#include "values.h"

enum { FUNCTION, MONITOR, CONTINUATION, HAS_JUMPED, FIELD_COUNT };

struct news {
  SEXP function;
  const char* text;
  double fraction;
};

SEXP new_callback(SEXP function, SEXP monitor) {
  SEXP callback = PROTECT(Rf_allocVector(VECSXP, FIELD_COUNT));
  SET_VECTOR_ELT(callback, FUNCTION, function);
  SET_VECTOR_ELT(callback, MONITOR, monitor);
  SET_VECTOR_ELT(callback, CONTINUATION, R_MakeUnwindCont());
  UNPROTECT(1);
  return callback;
}

static int has_jumped(SEXP callback) { return VECTOR_ELT(callback, HAS_JUMPED) != R_NilValue; }

static SEXP deliver(void* data) {
  const struct news* news = data;
  R_CheckUserInterrupt();
  SEXP text = PROTECT(Rf_ScalarString(Rf_mkCharCE(news->text, CE_UTF8)));
  SEXP fraction = PROTECT(Rf_ScalarReal(news->fraction));
  Rf_eval(PROTECT(Rf_lang3(news->function, text, fraction)), R_BaseEnv);
  UNPROTECT(3);
  return R_NilValue;
}

static void stop_jump(void* place, Rboolean jumps) {
  if (jumps) longjmp(*(jmp_buf*)place, 1);
}

int on_progress(void* callback, const char* stage, double fraction) {
  if (has_jumped(callback)) return 1;
  struct news news = {VECTOR_ELT(callback, FUNCTION), stage, fraction};
  jmp_buf place;
  if (setjmp(place) != 0) {
    SET_VECTOR_ELT(callback, HAS_JUMPED, R_BaseEnv); /* anything that needs no allocation */
    graft_monitor_cancel(R_ExternalPtrAddr(VECTOR_ELT(callback, MONITOR)));
    return 1;
  }
  R_UnwindProtect(deliver, &news, stop_jump, &place, VECTOR_ELT(callback, CONTINUATION));
  return 0;
}

void on_warning(void* callback, const char* message) { on_progress(callback, message, NA_REAL); }

SEXP resume_jump(SEXP callback) {
  if (has_jumped(callback)) R_ContinueUnwind(VECTOR_ELT(callback, CONTINUATION));
  return R_NilValue;
}
