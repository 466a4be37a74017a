#include "stimulus.h"

#include "directed.h"
#include "mixed.h"

#include <algorithm>
#include <array>
#include <cinttypes>

namespace {

// in_fmt for a vector file, which is in the full width.
unsigned full_width_format(const BenchOptions &options) {
    if (!options.divsqrt || options.divsqrt->formats == 0) {
        return 0;
    }
    for (unsigned fmt = 0; fmt <= RSQRT_FMT_BFLOAT16; fmt++) {
        const rsqrt_config format = selected_format(&*options.divsqrt, fmt);
        if ((options.divsqrt->formats >> fmt & 1) != 0 &&
            format_bits(&format) == format_bits(&options.config)) {
            return fmt;
        }
    }
    refuse("VECTORS needs FORMATS to build the format of the full width");
}

} // namespace

Stimulus::Stimulus(const BenchOptions &options, bool every_mode)
    : options_(options), random_(options.seed + 1), modes_(every_mode ? RSQRT_MODE_MAX + 1 : 1) {
    if (options.vectors == nullptr) {
        directed_ = options.divsqrt ? directed_cases(*options.divsqrt, options.seed)
                                    : directed_cases(options.config, options.seed);
        to_send_ = directed_.size() * modes_;
        to_send_ = options.all_directed ? to_send_ : std::min(to_send_, options.results / 2);
        return;
    }
    file_format_ = full_width_format(options);
    reader_ = std::make_unique<vector_reader>();
    const int bits = format_bits(&options.config);
    const vector_format format = {bits,          bits, options.op, options.mode, options.columns,
                                  options.cases, true};
    open_vectors(reader_.get(), options.vectors, &format);
}

std::optional<vector_case> Stimulus::from_file() {
    vector_case found{};
    const vector_status status = read_vector(reader_.get(), &found);
    if (status == VECTOR_ERROR) {
        refuse("%s: %s", options_.vectors, reader_->message);
    }
    if (status == VECTOR_END) {
        return std::nullopt;
    }
    // The design and the model would both answer with a NaN, and agree.
    const unsigned op = found.operation.op;
    if (options_.divsqrt && (options_.divsqrt->ops >> op & 1) == 0 && !found.has_result) {
        refuse("%s: line %" PRIu64 ": OPS=%u does not build %s. Name the file's operation with OP=",
               options_.vectors, found.line, options_.divsqrt->ops, OP_NAMES[op]);
    }
    found.operation.fmt = file_format_;
    return found;
}

vector_case Stimulus::directed() {
    const uint64_t size = directed_.size();
    const uint64_t index = to_send_ < size * modes_ ? random_.bits() % (size * modes_) : sent_;
    sent_++;
    vector_case found{};
    found.operation = directed_[index % size];
    // The mode changes on every clock, so that one delayed wrongly shows.
    found.operation.mode = (index % size + index / size) % (RSQRT_MODE_MAX + 1);
    return found;
}

std::optional<vector_case> Stimulus::next() {
    if (reader_) {
        return from_file();
    }
    if (!is_random()) {
        return directed();
    }
    vector_case found{};
    if (options_.divsqrt) {
        found.operation = random_.operation(*options_.divsqrt);
    } else {
        found.operation.a = random_.operand(options_.config);
        found.operation.mode = random_.bits() % (RSQRT_MODE_MAX + 1);
    }
    return found;
}

Traffic::Traffic(const BenchOptions &options)
    : random_(~options.seed), longest_(std::clamp<uint64_t>(options.results / 8, 8, 400)) {}

Beat Traffic::next(bool may_discard) {
    static constexpr std::array<Pattern, 12> PATTERNS = {{{100, 100, 0},
                                                          {100, 100, 0},
                                                          {100, 100, 0},
                                                          {100, 100, 1},
                                                          {90, 90, 0},
                                                          {100, 50, 0},
                                                          {50, 100, 0},
                                                          {50, 50, 2},
                                                          {100, 5, 1},
                                                          {5, 80, 1},
                                                          {2, 10, 0},
                                                          {80, 60, 30}}};
    if (clocks_left_ == 0) {
        pattern_ = PATTERNS[random_.bits() % PATTERNS.size()];
        clocks_left_ = 1 + random_.bits() % longest_;
    }
    clocks_left_--;
    // A deep pipeline gives no result unless some patterns in a row spare it.
    may_discard = may_discard && longest_ > RSQRT_MAX_LATENCY;
    return {random_.percent(pattern_.offer), random_.percent(pattern_.accept),
            may_discard && random_.percent(pattern_.discard),
            may_discard && random_.percent(pattern_.discard) && random_.percent(30)};
}
