/* rsqrt._model: the library's calls, with buffers for arrays. The package checks their layout. */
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
    int lean = 0;
    int subnormals = 0;
    unsigned long long magic = 0;
    Py_ssize_t count = 0;
    if (!PyArg_ParseTuple(arguments, "(ii)ipppKIIny*y*w*w*", &r.config.exp_w, &r.config.man_w,
                          &r.config.level, &tuned, &lean, &subnormals, &magic, &r.op, &r.mode,
                          &count, &r.a, &r.b, &r.results, &r.flags)) {
        return NULL;
    }
    r.config.tuned = tuned;
    r.config.lean = lean;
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

/* These two are converters for "O&". */

static int to_shape(PyObject *tuple, void *into) {
    rsqrt_fixed_config *shape = into;
    int recip = 0;
    int normalize = 0;
    int folded = 0;
    const int parsed =
        PyArg_ParseTuple(tuple, "iiiippp", &shape->in_w, &shape->in_frac, &shape->out_w,
                         &shape->out_frac, &recip, &normalize, &folded);
    shape->folded = folded;
    shape->recip = recip;
    shape->normalize = normalize;
    return parsed;
}

static int to_timing(PyObject *tuple, void *into) {
    rsqrt_timing *timing = into;
    return PyArg_ParseTuple(tuple, "ii", &timing->latency, &timing->mul_w);
}

static PyObject *fixed(PyObject *module, PyObject *arguments) {
    (void)module;
    enum { OPERANDS, DATA, SHIFTS, OVERFLOWS, BUFFERS };
    rsqrt_fixed_config shape = {0};
    Py_buffer at[BUFFERS];
    if (!PyArg_ParseTuple(arguments, "O&y*w*w*w*", to_shape, &shape, &at[OPERANDS], &at[DATA],
                          &at[SHIFTS], &at[OVERFLOWS])) {
        return NULL;
    }
    const size_t count = (size_t)at[SHIFTS].len;
    const bool sizes_match = (size_t)at[OPERANDS].len == count * sizeof(uint64_t) &&
                             at[DATA].len == at[OPERANDS].len &&
                             at[OVERFLOWS].len == at[SHIFTS].len;
    PyThreadState *thread = PyEval_SaveThread();
    const rsqrt_status status =
        sizes_match ? rsqrt_fixed_eval_array(&shape, at[OPERANDS].buf, count, at[DATA].buf,
                                             at[SHIFTS].buf, at[OVERFLOWS].buf)
                    : RSQRT_ERROR_ARRAY_FORMAT;
    PyEval_RestoreThread(thread);
    for (int i = 0; i < BUFFERS; i++) {
        PyBuffer_Release(&at[i]);
    }
    return status == RSQRT_OK ? Py_BuildValue("") : refusal(status);
}

static PyObject *unit_clocks(PyObject *module, PyObject *arguments) {
    (void)module;
    rsqrt_config config = rsqrt_default_config();
    rsqrt_timing timing = {0};
    int subnormals = 0;
    int lean = 0;
    if (!PyArg_ParseTuple(arguments, "(ii)ippO&", &config.exp_w, &config.man_w, &config.level,
                          &subnormals, &lean, to_timing, &timing)) {
        return NULL;
    }
    config.subnormals = subnormals;
    config.lean = lean;
    int clocks = 0;
    const rsqrt_status status = rsqrt_unit_clocks(&config, &timing, &clocks);
    return status == RSQRT_OK ? PyLong_FromLong(clocks) : refusal(status);
}

static PyObject *divsqrt_clocks(PyObject *module, PyObject *arguments) {
    (void)module;
    rsqrt_divsqrt_config config = {0};
    rsqrt_timing timing = {0};
    int subnormals = 0;
    if (!PyArg_ParseTuple(arguments, "(ii)p(II)O&", &config.exp_w, &config.man_w, &subnormals,
                          &config.ops, &config.formats, to_timing, &timing)) {
        return NULL;
    }
    config.subnormals = subnormals;
    int clocks = 0;
    const rsqrt_status status = rsqrt_divsqrt_clocks(&config, &timing, &clocks);
    return status == RSQRT_OK ? PyLong_FromLong(clocks) : refusal(status);
}

static PyObject *iterative_clocks(PyObject *module, PyObject *arguments) {
    (void)module;
    rsqrt_divsqrt_config config = {0};
    unsigned op = 0;
    unsigned fmt = 0;
    if (!PyArg_ParseTuple(arguments, "(ii)(II)II", &config.exp_w, &config.man_w, &config.ops,
                          &config.formats, &op, &fmt)) {
        return NULL;
    }
    int clocks = 0;
    const rsqrt_status status = rsqrt_iterative_clocks(&config, op, fmt, &clocks);
    return status == RSQRT_OK ? PyLong_FromLong(clocks) : refusal(status);
}

static PyObject *fixed_clocks(PyObject *module, PyObject *arguments) {
    (void)module;
    rsqrt_fixed_config shape = {0};
    rsqrt_timing timing = {0};
    if (!PyArg_ParseTuple(arguments, "O&O&", to_shape, &shape, to_timing, &timing)) {
        return NULL;
    }
    int clocks = 0;
    const rsqrt_status status = rsqrt_fixed_clocks(&shape, &timing, &clocks);
    return status == RSQRT_OK ? PyLong_FromLong(clocks) : refusal(status);
}

static PyMethodDef methods[] = {{"evaluate", evaluate, METH_VARARGS, NULL},
                                {"widths", widths, METH_VARARGS, NULL},
                                {"fixed", fixed, METH_VARARGS, NULL},
                                {"unit_clocks", unit_clocks, METH_VARARGS, NULL},
                                {"divsqrt_clocks", divsqrt_clocks, METH_VARARGS, NULL},
                                {"iterative_clocks", iterative_clocks, METH_VARARGS, NULL},
                                {"fixed_clocks", fixed_clocks, METH_VARARGS, NULL},
                                {0}};
static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "rsqrt._model",
                                 .m_methods = methods};

PyMODINIT_FUNC PyInit__model(void) {
    PyObject *module = PyModule_Create(&definition);
    if (module && PyModule_AddStringConstant(module, "VERSION", RSQRT_VERSION) < 0) {
        Py_CLEAR(module);
    }
    return module;
}
