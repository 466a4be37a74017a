// The installed checker, which holds the design against the cycle layer on every clock. This adds
// the MPFR oracle and the vector file, for each result that leaves.
#pragma once

#include "feed.h"
#include "mixed.h"
#include "promise_of.h"
#include "rsqrt_systemc.h"

#include <cstdio>

template <typename Module>
class UnitScoreboard : public rsqrt_sc::checker<Module, 64, 64> {
  public:
    UnitScoreboard(const sc_core::sc_module_name &name, const typename Module::config &config,
                   const BenchOptions &options, Feed &feed, Tally &tally)
        : Checker(name, config, options.timing), options_(options), feed_(feed), tally_(tally),
          promise_(promise_of(&options.config)) {}

    void print_accuracy() const {
        std::printf("worst error against MPFR: %.5e relative, %.3f ulp; level %d bound: ",
                    worst_relative_, worst_ulps_, promise_.level);
        if (promise_.level <= 2) {
            std::printf("%.5e relative\n", oracle_bound(&promise_));
        } else {
            std::puts(promise_.level == 3 ? "below 1 ulp"
                                          : "0.5 ulp to nearest, 1 ulp in directed modes");
        }
    }

  private:
    using Checker = rsqrt_sc::checker<Module, 64, 64>;
    using Entry = typename Checker::entry;

    void on_take(const Entry &taken) override {
        given_[taken.number % given_.size()] = feed_.offered();
        untaken_ = taken.number + 1;
        feed_.advance();
    }

    // At LATENCY=0 a result leaves before on_take() has heard of it.
    [[nodiscard]] const vector_case &case_of(const Entry &entry) const {
        return entry.number == untaken_ ? feed_.offered() : given_[entry.number % given_.size()];
    }

    [[nodiscard]] std::string describe(const Entry &entry) const override {
        const auto line = case_of(entry).line;
        return (line > 0 ? "line " + std::to_string(line) + ", " : "") + Checker::describe(entry);
    }

    void on_result(const Entry &left, rsqrt_result result) override {
        const vector_case &given = case_of(left);
        const rsqrt_operation &x = left.operation;
        const oracle_case operand = {ORACLE_RSQRT, x.mode, x.a, 0};
        const oracle_verdict verdict =
            options_.divsqrt ? judge_mixed(&*options_.divsqrt, &x, result)
                             : oracle_judge(&promise_, &operand, result.bits, result.flags);
        worst_relative_ = std::max(worst_relative_, verdict.relative_error);
        worst_ulps_ = std::max(worst_ulps_, verdict.ulp_error);
        const auto shown = [&] {
            return hex(result.bits, this->bits_) + " " + hex(result.flags, 5);
        };
        if (!verdict.keeps_promise) {
            this->mismatch(left, "MPFR: the model's " + shown() + " breaks the level's promise");
        }
        if (!vector_agrees(&given, result)) {
            const std::string flags =
                given.unknown_flags ? " xx" : " " + hex(given.result.flags, 5);
            const std::string bits =
                given.unknown_result ? "x or z" : hex(given.result.bits, this->bits_);
            this->mismatch(left, "vector file: expected " + bits + (given.has_flags ? flags : "") +
                                     ", got " + shown());
        }
        const rsqrt_config format =
            options_.divsqrt ? selected_format(&*options_.divsqrt, x.fmt) : options_.config;
        tally_.count(has_corner(&format, &x));
    }

    const BenchOptions &options_;
    Feed &feed_;
    Tally &tally_;
    oracle_promise promise_;
    std::array<vector_case, RSQRT_MAX_LATENCY + 1> given_{};
    uint64_t untaken_ = 0;
    double worst_relative_ = 0;
    double worst_ulps_ = 0;
};
