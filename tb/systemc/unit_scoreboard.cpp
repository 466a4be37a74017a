#include "unit_scoreboard.h"

#include "mixed.h"
#include "promise_of.h"

#include <algorithm>
#include <cstdio>

UnitScoreboard::UnitScoreboard(const BenchOptions &options, const Pins &pins, Tally &tally)
    : options_(options), pins_(pins), tally_(tally), bits_(format_bits(&options.config)),
      promise_(promise_of(&options.config)) {
    rsqrt_unit *model = nullptr;
    require(options.divsqrt ? rsqrt_divsqrt_create(&*options.divsqrt, &options.timing, &model)
                            : rsqrt_unit_create(&options.config, options.timing.latency,
                                                options.timing.async_reset, &model));
    model_.reset(model);
}

bool UnitScoreboard::check(const vector_case &offered) {
    in_flight_[next_entry_] = {offered, pins_.in_tag.read() & low_mask(options_.tag_w)};
    const rsqrt_divsqrt_inputs inputs = {pins_.rst_n.read(),    pins_.flush.read(),
                                         pins_.in_valid.read(), pins_.out_ready.read(),
                                         offered.operation,     next_entry_};
    rsqrt_outputs expected{};
    require(rsqrt_divsqrt_clock(model_.get(), &inputs, &expected));
    // Before the first edge, which is the only one of the first reset, the state is random.
    if (tally_.cycles > 0) {
        compare(expected);
    }
    if (expected.out_valid && inputs.out_ready) {
        const vector_case &given = in_flight_[expected.out_tag].given;
        judge(given, {expected.out_data, expected.out_flags});
        const rsqrt_config format = options_.divsqrt
                                        ? selected_format(&*options_.divsqrt, given.operation.fmt)
                                        : options_.config;
        tally_.count(has_corner(&format, &given.operation));
    }
    const bool takes = inputs.in_valid && expected.in_ready;
    next_entry_ = takes ? (next_entry_ + 1) % in_flight_.size() : next_entry_;
    is_empty_ = !expected.busy && !takes;
    return takes;
}

std::string UnitScoreboard::describe(const vector_case &given) const {
    const rsqrt_operation &x = given.operation;
    std::string text = given.line > 0 ? "line " + std::to_string(given.line) + ", " : "";
    if (options_.divsqrt) {
        text += std::string(OP_NAMES[x.op]) + ", in_fmt " + std::to_string(x.fmt) + ", ";
    }
    return text + "operand " + hex(x.a, bits_) +
           (x.op == RSQRT_OP_DIV ? " / " + hex(x.b, bits_) : "") + ", mode " +
           std::to_string(x.mode) + ", ";
}

void UnitScoreboard::compare(const rsqrt_outputs &expected) {
    const Entry &entry = in_flight_[expected.out_valid ? expected.out_tag : next_entry_];
    const auto context = [&] { return describe(entry.given); };
    const auto expect_bit = [&](const char *port, bool wanted, bool got) {
        tally_.expect(port, static_cast<uint64_t>(wanted), static_cast<uint64_t>(got), 1, context);
    };
    expect_bit("busy", expected.busy, pins_.busy.read());
    expect_bit("in_ready", expected.in_ready, pins_.in_ready.read());
    expect_bit("out_valid", expected.out_valid, pins_.out_valid.read());
    if (expected.out_valid) {
        tally_.expect("out_data", expected.out_data, pins_.out_data.read(), bits_, context);
        tally_.expect("out_flags", expected.out_flags, pins_.out_flags.read(), 5, context);
        tally_.expect("out_tag", entry.tag, pins_.out_tag.read(), options_.tag_w, context);
    }
}

void UnitScoreboard::judge(const vector_case &given, rsqrt_result result) {
    const oracle_case operand = {ORACLE_RSQRT, given.operation.mode, given.operation.a, 0};
    const oracle_verdict verdict =
        options_.divsqrt ? judge_mixed(&*options_.divsqrt, &given.operation, result)
                         : oracle_judge(&promise_, &operand, result.bits, result.flags);
    worst_relative_ = std::max(worst_relative_, verdict.relative_error);
    worst_ulps_ = std::max(worst_ulps_, verdict.ulp_error);
    const auto shown = [&] { return hex(result.bits, bits_) + " " + hex(result.flags, 5); };
    if (!verdict.keeps_promise) {
        tally_.mismatch(describe(given) + "MPFR: the model's " + shown() +
                        " breaks the level's promise");
    }
    if (!vector_agrees(&given, result)) {
        const std::string flags = given.unknown_flags ? " xx" : " " + hex(given.result.flags, 5);
        tally_.mismatch(describe(given) + "vector file: expected " +
                        (given.unknown_result ? "x or z" : hex(given.result.bits, bits_)) +
                        (given.has_flags ? flags : "") + ", got " + shown());
    }
}

void UnitScoreboard::print_accuracy() const {
    std::printf("worst error against MPFR: %.5e relative, %.3f ulp; level %d bound: ",
                worst_relative_, worst_ulps_, promise_.level);
    if (promise_.level <= 2) {
        std::printf("%.5e relative\n", oracle_bound(&promise_));
    } else {
        std::puts(promise_.level == 3 ? "below 1 ulp"
                                      : "0.5 ulp to nearest, 1 ulp in directed modes");
    }
}
