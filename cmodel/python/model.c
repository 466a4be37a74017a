/* rsqrt._model: the library's array calls on Python buffers. The package checks their layout. */
#define PY_SSIZE_T_CLEAN
#include <Python.h>

#include "rsqrt.h"

typedef struct {
    rsqrt_config config;
    unsigned op, mode;
    size_t count;
    Py_buffer a, b, results, flags; /* an empty b or flags stands for none */
} request;

static PyObject *refusal(rsqrt_status status) {
    PyErr_SetString(PyExc_ValueError, rsqrt_message(status));
    return NULL;
}

static rsqrt_status run(const request *r) {
    const rsqrt_divsqrt_config four = {r->config.exp_w, r->config.man_w, r->config.subnormals,
                                       rsqrt_divsqrt_default_config().ops, 0};
    const bool is_wide = (size_t)r->a.len == r->count * sizeof(uint64_t);
    const void *b = r->b.len ? r->b.buf : NULL;
    uint8_t *flags = r->flags.len ? r->flags.buf : NULL;
    if (r->op == RSQRT_OP_RSQRT) {
        return is_wide ? rsqrt_eval_array(&r->config, r->a.buf, r->count, r->mode, r->results.buf,
                                          flags)
                       : rsqrt_eval_array32(&r->config, r->a.buf, r->count, r->mode, r->results.buf,
                                            flags);
    }
    return is_wide ? rsqrt_divsqrt_eval_array(&four, r->op, 0, r->a.buf, b, r->count, r->mode,
                                              r->results.buf, flags)
                   : rsqrt_divsqrt_eval_array32(&four, r->op, 0, r->a.buf, b, r->count, r->mode,
                                                r->results.buf, flags);
}

static bool has_matching_sizes(const request *r) {
    const size_t size = (size_t)r->a.len;
    return (size == r->count * sizeof(uint32_t) || size == r->count * sizeof(uint64_t)) &&
           r->results.len == r->a.len && (r->b.len == 0 || r->b.len == r->a.len) &&
           (r->flags.len == 0 || (size_t)r->flags.len == r->count);
}

static PyObject *evaluate(PyObject *module, PyObject *arguments) {
    (void)module;
    request r = {.config = rsqrt_default_config()};
    int tuned = 0;
    int subnormals = 0;
    unsigned long long magic = 0;
    Py_ssize_t count = 0;
    if (!PyArg_ParseTuple(arguments, "(ii)ippKIIny*y*w*w*", &r.config.exp_w, &r.config.man_w,
                          &r.config.level, &tuned, &subnormals, &magic, &r.op, &r.mode, &count,
                          &r.a, &r.b, &r.results, &r.flags)) {
        return NULL;
    }
    r.config.tuned = tuned;
    r.config.subnormals = subnormals;
    r.config.magic = magic;
    r.count = (size_t)count;

    PyThreadState *thread = PyEval_SaveThread();
    const rsqrt_status status = has_matching_sizes(&r) ? run(&r) : RSQRT_ERROR_ARRAY_FORMAT;
    PyEval_RestoreThread(thread);

    Py_buffer *buffers[] = {&r.a, &r.b, &r.results, &r.flags, NULL};
    for (Py_buffer **each = buffers; *each; each++) {
        PyBuffer_Release(*each);
    }
    return status == RSQRT_OK ? Py_BuildValue("") : refusal(status);
}

static PyObject *widths(PyObject *module, PyObject *arguments) {
    (void)module;
    const char *name = NULL;
    if (!PyArg_ParseTuple(arguments, "s", &name)) {
        return NULL;
    }
    rsqrt_config config = rsqrt_default_config();
    const rsqrt_status status = rsqrt_set_format(&config, name);
    return status == RSQRT_OK ? Py_BuildValue("ii", config.exp_w, config.man_w) : refusal(status);
}

static PyMethodDef methods[] = {
    {"evaluate", evaluate, METH_VARARGS, NULL}, {"widths", widths, METH_VARARGS, NULL}, {0}};
static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "rsqrt._model",
                                 .m_methods = methods};

PyMODINIT_FUNC PyInit__model(void) {
    PyObject *module = PyModule_Create(&definition);
    if (module && PyModule_AddStringConstant(module, "VERSION", RSQRT_VERSION) < 0) {
        Py_CLEAR(module);
    }
    return module;
}
