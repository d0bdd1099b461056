// Handles are longs, text is UTF-8 in a byte[], and a result goes in an array of one. A failure throws.
// JNI's own strings are never used, because their "modified UTF-8" spells NUL and emoji differently.

%pragma(java) moduleclassmodifiers = "final class"
%pragma(java) jniclassclassmodifiers = "final class"

%header %{
static JavaVM* java;

JNIEXPORT jint JNICALL JNI_OnLoad(JavaVM* machine, void* reserved) {
  (void)reserved;
  java = machine;
  return JNI_VERSION_1_8;
}

/* NULL, with an exception pending, if the heap is full. */
static jbyteArray to_array(JNIEnv* env, const char* bytes, size_t length) {
  if (length > INT32_MAX - 8) {
    SWIG_JavaThrowException(env, SWIG_JavaIllegalArgumentException, "the result is too large for an array");
    return NULL;
  }
  jbyteArray array = (*env)->NewByteArray(env, (jsize)length);
  if (array != NULL && length > 0) (*env)->SetByteArrayRegion(env, array, 0, (jsize)length, (const jbyte*)bytes);
  return array;
}

static void give_bytes(JNIEnv* env, jobjectArray result, struct buffer_view view) {
  if (view.bytes == NULL || (*env)->ExceptionCheck(env)) return;
  jbyteArray array = to_array(env, view.bytes, view.length);
  if (array != NULL) (*env)->SetObjectArrayElement(env, result, 0, array);
}

static jintArray to_int_array(JNIEnv* env, const jint* numbers, size_t count) {
  jintArray array = (*env)->NewIntArray(env, (jsize)count);
  if (array != NULL) (*env)->SetIntArrayRegion(env, array, 0, (jsize)count, numbers);
  return array;
}

static jdoubleArray to_double_array(JNIEnv* env, const jdouble* numbers, size_t count) {
  jdoubleArray array = (*env)->NewDoubleArray(env, (jsize)count);
  if (array != NULL) (*env)->SetDoubleArrayRegion(env, array, 0, (jsize)count, numbers);
  return array;
}

/* Is false, with an exception pending, if the array could not be made. */
static int give_array(JNIEnv* env, jobjectArray result, size_t index, jarray array) {
  if (array == NULL) return 0;
  (*env)->SetObjectArrayElement(env, result, (jsize)index, array);
  (*env)->DeleteLocalRef(env, array);
  return 1;
}

/* Puts column i's values at 2i of `result`, and a text column's starts at 2i + 1. */
static void give_columns(JNIEnv* env, jobjectArray result, const graft_columns* columns) {
  size_t count = 0;
  graft_columns_count(columns, &count, NULL);
  for (size_t i = 0; i < count; ++i) {
    graft_column_type type = GRAFT_COLUMN_INTEGER;
    size_t rows = 0;
    const void* values = NULL;
    const int32_t* starts = NULL;
    graft_columns_get(columns, i, &type, &rows, &values, &starts, NULL);
    jarray array = type == GRAFT_COLUMN_TEXT   ? to_array(env, values, (size_t)starts[rows])
                   : type == GRAFT_COLUMN_REAL ? to_double_array(env, values, rows)
                                               : to_int_array(env, values, rows);
    if (!give_array(env, result, 2 * i, array)) return;
    if (starts != NULL && !give_array(env, result, 2 * i + 1, to_int_array(env, starts, rows + 1))) return;
  }
}

/* Calls a static method `void name(long, byte[], double)` of graft.Upcalls, and is true if it threw. */
static int upcall(const char* name, jlong number, const char* text, double fraction) {
  JNIEnv* env = NULL;
  if ((*java)->GetEnv(java, (void**)&env, JNI_VERSION_1_8) != JNI_OK) return 1;
  if ((*env)->ExceptionCheck(env) || (*env)->PushLocalFrame(env, 2) != JNI_OK) return 1;
  jclass upcalls = (*env)->FindClass(env, "graft/Upcalls");
  jmethodID method = upcalls == NULL ? NULL : (*env)->GetStaticMethodID(env, upcalls, name, "(J[BD)V");
  jbyteArray array = method == NULL ? NULL : to_array(env, text, strlen(text));
  if (array != NULL) (*env)->CallStaticVoidMethod(env, upcalls, method, number, array, fraction);
  const int threw = (*env)->ExceptionCheck(env);
  (*env)->PopLocalFrame(env, NULL);
  return threw;
}

/* Upcalls catches what a listener throws. What is left, such as a full heap, stays pending and cancels. */
static int on_progress(void* monitor, const char* stage, double fraction) {
  return upcall("progress", (jlong)(intptr_t)monitor, stage, fraction);
}

static void on_warning(void* monitor, const char* message) {
  if (upcall("warning", (jlong)(intptr_t)monitor, message, 0)) graft_monitor_cancel(monitor);
}
%}

%define JAVA_TYPE(native, java, pattern...)
%typemap(jni) pattern #native
%typemap(jtype) pattern #java
%typemap(jstype) pattern #java
%typemap(javain) pattern "$javainput"
%typemap(javaout) pattern { return $jnicall; }
%enddef

// Statuses and errors

JAVA_TYPE(void, void, graft_status)
%typemap(javaout) graft_status { $jnicall; }
%typemap(out) graft_status "(void)$1;"
%typemap(in, numinputs=0) graft_error** (graft_error* failure = NULL) "$1 = &failure;"
%typemap(argout) graft_error** {
  if (result != GRAFT_OK) upcall("fail", result, *$1 == NULL ? "out of memory" : graft_error_message(*$1), 0);
  graft_error_free(*$1);
}

// Handles and numbers

%define LONG_RESULT(type, pattern)
JAVA_TYPE(jlongArray, long[], pattern)
%typemap(in) pattern (type value = 0) "$1 = ($1_ltype)&value;"
%typemap(argout) pattern {
  const jlong number = (jlong)(intptr_t)*$1;
  if (!JCALL0(ExceptionCheck, jenv)) JCALL4(SetLongArrayRegion, jenv, $input, 0, 1, &number);
}
%enddef

%define BORROWED(type)
JAVA_TYPE(jlong, long, type*)
%typemap(in) type* "$1 = ($1_ltype)(intptr_t)$input;"
LONG_RESULT(type*, type**)
%enddef
#define OWNED(type) BORROWED(type)

LONG_RESULT(size_t, size_t*)

JAVA_TYPE(jdoubleArray, double[], double*)
%typemap(in) double* (double value = 0) "$1 = &value;"
%typemap(argout) double* {
  if (!JCALL0(ExceptionCheck, jenv)) JCALL4(SetDoubleArrayRegion, jenv, $input, 0, 1, $1);
}

JAVA_TYPE(jlongArray, long[], (const graft_model* const* models, size_t count))
%typemap(in) (const graft_model* const* models, size_t count) {
  $2 = (size_t)JCALL1(GetArrayLength, jenv, $input);
  $1 = ($1_ltype)JCALL2(GetLongArrayElements, jenv, $input, NULL); /* pointers have 64 bits */
  if ($1 == NULL) return $null;
}
%typemap(freearg) (const graft_model* const* models, size_t count) {
  JCALL3(ReleaseLongArrayElements, jenv, $input, (jlong*)$1, JNI_ABORT);
}

// Text and bytes. What C takes without a length, Java ends with a NUL.

JAVA_TYPE(jbyteArray, byte[], char*)
%typemap(in) char* {
  $1 = ($1_ltype)JCALL2(GetByteArrayElements, jenv, $input, NULL);
  if ($1 == NULL) return $null;
}
%typemap(freearg) char* { JCALL3(ReleaseByteArrayElements, jenv, $input, (jbyte*)$1, JNI_ABORT); }
%typemap(out) char* "$result = to_array(jenv, $1, strlen($1));"

JAVA_TYPE(jbyteArray, byte[], (const void* bytes, size_t length))
%typemap(in) (const void* bytes, size_t length) {
  $2 = (size_t)JCALL1(GetArrayLength, jenv, $input);
  $1 = ($1_ltype)JCALL2(GetByteArrayElements, jenv, $input, NULL);
  if ($1 == NULL) return $null;
}
%typemap(freearg) (const void* bytes, size_t length) {
  JCALL3(ReleaseByteArrayElements, jenv, $input, (jbyte*)$1, JNI_ABORT);
}

JAVA_TYPE(jobjectArray, byte[][], const char**)
%typemap(in) const char** (char* text = "") "$1 = &text;"
%typemap(freearg) const char** ""
%typemap(argout) const char** { give_bytes(jenv, $input, (struct buffer_view){*$1, strlen(*$1)}); }

JAVA_TYPE(jobjectArray, byte[][], graft_buffer**)
%typemap(in) graft_buffer** (graft_buffer* buffer = NULL) "$1 = &buffer;"
%typemap(argout) graft_buffer** {
  give_bytes(jenv, $input, view_of(*$1));
  graft_buffer_free(*$1);
}

// Columns are copied into an array with two places for each, and then freed.

%ignore graft_columns_free;
JAVA_TYPE(jobjectArray, Object[], graft_columns**)
%typemap(in) graft_columns** (graft_columns* columns = NULL) "$1 = &columns;"
%typemap(argout) graft_columns** {
  if (*$1 != NULL && !JCALL0(ExceptionCheck, jenv)) give_columns(jenv, $input, *$1);
  graft_columns_free(*$1);
}

// Callbacks know their call by its monitor, the first argument.

%typemap(in, numinputs=0) (graft_progress_callback callback, void* user_data) "$1 = on_progress;"
%typemap(in, numinputs=0) (graft_warning_callback callback, void* user_data) "$1 = on_warning;"
%typemap(check) void* user_data "$1 = arg1;"
