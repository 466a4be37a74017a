// The cycle models of rsqrt.h as SystemC modules, for SystemC 2.3 and 3.0. Link with -lrsqrt.
//
//   rsqrt_sc::unit_model<W, TAG_W>     stands in place of a Verilated rsqrt_unit
//   rsqrt_sc::unit_checker<W, TAG_W>   binds to the same signals as one, and judges its outputs
//
// divsqrt_*, iterative_* and fixed_* do the same for the other modules. W is the bits of an
// operand, and fixed_* take <IN_W, OUT_W, TAG_W>. Each is made from a name, and then the
// configuration and the timing of rsqrt.h, which default to the RTL's. As Verilator does, each
// ignores the bits of an input that lie above its port's width.
#ifndef RSQRT_SYSTEMC_H
#define RSQRT_SYSTEMC_H

#include "rsqrt.h"

#include <systemc>

#include <array>
#include <cstdio>
#include <cstdlib>
#include <iomanip>
#include <iostream>
#include <list>
#include <memory>
#include <sstream>
#include <string>
#include <type_traits>

namespace rsqrt_sc {

// The message types: a wrong output, a run that was not checked, and an illegal configuration.
constexpr const char *MISMATCH = "/rsqrt/mismatch";
constexpr const char *UNCHECKED = "/rsqrt/unchecked";
constexpr const char *USAGE = "/rsqrt/usage";

constexpr rsqrt_timing DEFAULT_TIMING = {-1, false, false, 25};

// The type that `verilator --sc` gives a port of that width.
template <int BITS>
using pin = std::conditional_t<
    BITS == 1, bool,
    std::conditional_t<BITS <= 32, uint32_t,
                       std::conditional_t<BITS <= 64, uint64_t, sc_dt::sc_bv<BITS>>>>;

inline uint64_t low_bits(uint64_t value, int bits) {
    return value & UINT64_MAX >> (64 - bits);
}

// ---- The modules: each one's own ports, and how to make its model ----

struct floating {
    template <typename Config>
    static std::array<int, 2> widths(const Config &given) {
        return {1 + given.exp_w + given.man_w, 1 + given.exp_w + given.man_w};
    }

    template <template <typename> class Output>
    struct status_ports {
        Output<uint32_t> out_flags{"out_flags"};

        // Calls `visit` with each port that means something, its value, and its width.
        template <typename Visit>
        void each_status(const rsqrt_outputs &now, Visit visit) {
            visit(out_flags, uint32_t{now.out_flags}, 5);
        }
    };
};

struct unit : floating {
    using config = rsqrt_config;
    static config defaults() { return rsqrt_default_config(); }
    static constexpr auto create = rsqrt_unit_create;

    template <int W>
    struct operand_ports {
        sc_core::sc_in<pin<W>> in_data{"in_data"};
        sc_core::sc_in<uint32_t> in_rm{"in_rm"};

        rsqrt_operation operation(int bits) const {
            return {RSQRT_OP_RSQRT, 0, in_rm.read() % 8, low_bits(in_data.read(), bits), 0};
        }
        void wake(sc_core::sc_sensitive &process) { process << in_data << in_rm; }
    };
};

struct divsqrt : floating {
    using config = rsqrt_divsqrt_config;
    static config defaults() { return rsqrt_divsqrt_default_config(); }
    static constexpr auto create = rsqrt_divsqrt_create;

    template <int W>
    struct operand_ports {
        sc_core::sc_in<pin<W>> in_a{"in_a"}, in_b{"in_b"};
        sc_core::sc_in<uint32_t> in_op{"in_op"}, in_fmt{"in_fmt"}, in_rm{"in_rm"};

        rsqrt_operation operation(int bits) const {
            return {in_op.read() % 4, in_fmt.read() % 4, in_rm.read() % 8,
                    low_bits(in_a.read(), bits), low_bits(in_b.read(), bits)};
        }
        void wake(sc_core::sc_sensitive &process) {
            process << in_a << in_b << in_op << in_fmt << in_rm;
        }
    };
};

struct iterative : divsqrt {
    static config defaults() { return rsqrt_iterative_default_config(); }
    static constexpr auto create = rsqrt_iterative_create;
};

struct fixed {
    using config = rsqrt_fixed_config;
    static config defaults() { return rsqrt_fixed_default_config(); }
    static std::array<int, 2> widths(const config &given) { return {given.in_w, given.out_w}; }
    static constexpr auto create = rsqrt_fixed_create;

    template <int W>
    struct operand_ports {
        sc_core::sc_in<pin<W>> in_data{"in_data"};

        rsqrt_operation operation(int bits) const {
            return {RSQRT_OP_RSQRT, 0, 0, low_bits(in_data.read(), bits), 0};
        }
        void wake(sc_core::sc_sensitive &process) { process << in_data; }
    };

    template <template <typename> class Output>
    struct status_ports {
        Output<uint32_t> out_shift{"out_shift"};
        Output<bool> out_overflow{"out_overflow"};

        template <typename Visit>
        void each_status(const rsqrt_outputs &now, Visit visit) {
            visit(out_overflow, now.out_overflow, 1);
            if (!now.out_overflow) {
                visit(out_shift, uint32_t{static_cast<uint8_t>(now.out_shift)}, 8);
            }
        }
    };
};

// ---- What a model and a checker share: the ports, and the C model behind them ----

// Output is sc_out for a model, and sc_in for a checker.
template <typename Module, int W, int TAG_W, int OUT_W, template <typename> class Output>
class reference : public sc_core::sc_module,
                  public Module::template operand_ports<W>,
                  public Module::template status_ports<Output> {
  public:
    sc_core::sc_in<bool> clk{"clk"}, rst_n{"rst_n"}, flush{"flush"};
    sc_core::sc_in<bool> in_valid{"in_valid"}, out_ready{"out_ready"};
    sc_core::sc_in<pin<TAG_W>> in_tag{"in_tag"};
    Output<bool> busy{"busy"}, in_ready{"in_ready"}, out_valid{"out_valid"};
    Output<pin<OUT_W>> out_data{"out_data"};
    Output<pin<TAG_W>> out_tag{"out_tag"};

    struct entry {
        uint64_t number; // how many operations were taken before it
        rsqrt_operation operation;
        pin<TAG_W> tag;
    };

  protected:
    reference(const sc_core::sc_module_name &name, const typename Module::config &config,
              const rsqrt_timing &timing)
        : sc_module(name), bits_(Module::widths(config)[0]), out_bits_(Module::widths(config)[1]),
          is_async_(timing.async_reset) {
        if (bits_ > W || out_bits_ > OUT_W) {
            fail("the configuration has " + std::to_string(bits_) + " bits in and " +
                 std::to_string(out_bits_) + " out, and the ports " + std::to_string(W) + " and " +
                 std::to_string(OUT_W));
        }
        rsqrt_unit *made = nullptr;
        require(Module::create(&config, &timing, &made));
        unit_.reset(made);
    }

    // The outputs with the inputs as they are. With `takes_edge`, the clock then rises.
    rsqrt_outputs step(bool takes_edge) {
        entry &offered = in_flight_[taken_ % in_flight_.size()];
        offered = {taken_, this->operation(bits_), in_tag.read()};
        if constexpr (TAG_W > 1 && TAG_W < 64) {
            offered.tag = static_cast<pin<TAG_W>>(low_bits(offered.tag, TAG_W));
        }
        const rsqrt_operation &x = offered.operation;
        const rsqrt_inputs inputs = {rst_n.read(),
                                     flush.read(),
                                     in_valid.read(),
                                     out_ready.read(),
                                     static_cast<uint8_t>(x.mode),
                                     x.a,
                                     taken_,
                                     static_cast<uint8_t>(x.op),
                                     static_cast<uint8_t>(x.fmt),
                                     x.b};
        rsqrt_outputs found{};
        require(takes_edge ? rsqrt_unit_clock(unit_.get(), &inputs, &found)
                           : rsqrt_unit_peek(unit_.get(), &inputs, &found));
        taken_ += takes_edge && inputs.in_valid && found.in_ready ? 1 : 0;
        return found;
    }

    // An asynchronous reset empties the unit as an edge in reset does, even if none comes.
    bool follow_async_reset() {
        const bool resets = is_async_ && rst_n.negedge();
        if (resets) {
            rsqrt_outputs unread{};
            const rsqrt_inputs in_reset{};
            require(rsqrt_unit_clock(unit_.get(), &in_reset, &unread));
        }
        return resets;
    }

    // The C model's tag is an entry's number, so a tag may have any width.
    const entry &numbered(uint64_t number) const { return in_flight_[number % in_flight_.size()]; }

    const int bits_, out_bits_;
    uint64_t taken_ = 0;

  private:
    void fail(const std::string &cause) const {
        SC_REPORT_ERROR(USAGE, (std::string(name()) + ": " + cause).c_str());
    }
    void require(rsqrt_status status) const {
        if (status != RSQRT_OK) {
            fail(rsqrt_message(status));
        }
    }

    const bool is_async_;
    std::unique_ptr<rsqrt_unit, void (*)(rsqrt_unit *)> unit_{nullptr, rsqrt_unit_destroy};
    std::array<entry, RSQRT_MAX_LATENCY + 1> in_flight_{};
};

// It starts empty. While out_valid is low, its data, flags and tag are 0.
template <typename Module, int W, int TAG_W, int OUT_W = W>
class model : public reference<Module, W, TAG_W, OUT_W, sc_core::sc_out> {
  public:
    using SC_CURRENT_USER_MODULE = model; // for SystemC 2.3, as 3.0 deprecates the macro for this

    explicit model(const sc_core::sc_module_name &name,
                   const typename Module::config &config = Module::defaults(),
                   const rsqrt_timing &timing = DEFAULT_TIMING)
        : model::reference(name, config, timing) {
        SC_METHOD(evaluate);
        this->sensitive << this->clk.pos() << this->rst_n << this->in_valid << this->out_ready
                        << this->in_tag;
        this->wake(this->sensitive);
    }

  private:
    void evaluate() {
        this->follow_async_reset();
        if (this->clk.posedge()) {
            this->step(true);
        }
        const rsqrt_outputs now = this->step(false);
        this->busy.write(now.busy);
        this->in_ready.write(now.in_ready);
        this->out_valid.write(now.out_valid);
        this->out_data.write(static_cast<pin<OUT_W>>(now.out_data));
        this->each_status(now, [](auto &port, auto value, int /*bits*/) { port.write(value); });
        this->out_tag.write(now.out_valid ? this->numbered(now.out_tag).tag : pin<TAG_W>());
    }
};

// Why each checker's run cannot count as a pass, if it cannot. A bench need not ask, call sc_stop
// or destroy its checker, so these are judged as the program ends.
class doubts {
  public:
    static std::string &of_a_new_checker() {
        static doubts all;
        return all.each_.emplace_back();
    }

    doubts(const doubts &) = delete;
    doubts &operator=(const doubts &) = delete;
    ~doubts() {
        each_.remove("");
        for (const std::string &doubt : each_) {
            std::cerr << "Error: " << UNCHECKED << ": " << doubt << '\n'; // which flushes std::cout
        }
        if (!each_.empty()) {
            std::fflush(nullptr);
            std::_Exit(EXIT_FAILURE);
        }
    }

  private:
    doubts() = default;
    std::list<std::string> each_;
};

// It compares every output at each rising edge, from the one after the first reset or flush: until
// then the block's state is unknown. The inputs must have settled before that edge.
template <typename Module, int W, int TAG_W, int OUT_W = W>
class checker : public reference<Module, W, TAG_W, OUT_W, sc_core::sc_in> {
  public:
    using SC_CURRENT_USER_MODULE = checker;
    using entry = typename checker::reference::entry;

    explicit checker(const sc_core::sc_module_name &name,
                     const typename Module::config &config = Module::defaults(),
                     const rsqrt_timing &timing = DEFAULT_TIMING)
        : checker::reference(name, config, timing), doubt_(doubts::of_a_new_checker()) {
        doubt_ = std::string(this->name()) +
                 " compared no result: is the clock, the reset, the flush or a handshake stuck?";
        SC_METHOD(watch);
        this->sensitive << this->clk.pos() << this->rst_n.neg();
        this->dont_initialize();
    }

    uint64_t cycles() const { return cycles_; }
    uint64_t results() const { return results_; } // that were compared, and have left
    uint64_t mismatches() const { return mismatches_; }
    bool is_empty() const { return is_empty_; }

  protected:
    // For a class that adds checks of its own.
    virtual void on_take(const entry & /*taken*/) {}
    virtual void on_result(const entry & /*left*/, rsqrt_result /*expected*/) {}

    virtual std::string describe(const entry &given) const {
        static const std::array<const char *, 4> OPS = {"rsqrt", "sqrt", "recip", "div"};
        const rsqrt_operation &x = given.operation;
        const bool has_op = std::is_base_of_v<divsqrt, Module>;
        return (has_op ? std::string(OPS[x.op]) + ", in_fmt " + std::to_string(x.fmt) + ", " : "") +
               "operand " + hex(x.a, this->bits_) +
               (x.op == RSQRT_OP_DIV ? " / " + hex(x.b, this->bits_) : "") +
               (std::is_same_v<Module, fixed> ? "" : ", mode " + std::to_string(x.mode));
    }

    void mismatch(const entry &given, const std::string &what) {
        mismatches_++;
        const std::string text =
            "MISMATCH at cycle " + std::to_string(cycles_) + ": " + describe(given) + ", " + what;
        SC_REPORT_ERROR(MISMATCH, text.c_str());
    }

  private:
    static std::string hex(uint64_t value, int bits) {
        std::ostringstream text;
        text << std::hex << std::uppercase << std::setfill('0') << std::setw((bits + 3) / 4)
             << value;
        return text.str();
    }
    static std::string hex(const sc_dt::sc_bv_base &value, int /*bits*/) {
        return value.to_string(sc_dt::SC_HEX_US, false);
    }

    template <typename Value>
    void expect(const entry &given, const sc_core::sc_in<Value> &port, const Value &wanted,
                int bits) {
        if (!(port.read() == wanted)) {
            mismatch(given, std::string(port.basename()) + ": expected " + hex(wanted, bits) +
                                ", got " + hex(port.read(), bits));
        }
    }

    // A wrong handshake is told with the result that is due, or else with the operand on offer.
    void compare(const rsqrt_outputs &wanted, const entry &given) {
        expect(given, this->busy, wanted.busy, 1);
        expect(given, this->in_ready, wanted.in_ready, 1);
        expect(given, this->out_valid, wanted.out_valid, 1);
        if (wanted.out_valid) {
            expect(given, this->out_data, static_cast<pin<OUT_W>>(wanted.out_data),
                   this->out_bits_);
            this->each_status(wanted, [&](auto &port, auto value, int bits) {
                this->expect(given, port, value, bits);
            });
            expect(given, this->out_tag, given.tag, TAG_W);
        }
        if (wanted.out_valid && this->out_ready.read()) {
            results_++;
            if (!has_missed_) {
                doubt_.clear();
            }
            on_result(given, {wanted.out_data, wanted.out_flags});
        }
    }

    void watch() {
        is_known_ = this->follow_async_reset() || is_known_;
        if (!this->clk.posedge()) {
            return;
        }
        const uint64_t offered = this->taken_;
        const rsqrt_outputs wanted = this->step(true);
        if (is_known_) {
            compare(wanted, this->numbered(wanted.out_valid ? wanted.out_tag : offered));
        }
        is_known_ = is_known_ || !this->rst_n.read() || this->flush.read();
        const bool takes = this->taken_ != offered;
        if (!is_known_ && this->in_valid.read() && !has_missed_) {
            has_missed_ = true;
            doubt_ = std::string(this->name()) + " let an operand go by unchecked at cycle " +
                     std::to_string(cycles_) + ", before the first reset or flush";
            SC_REPORT_ERROR(UNCHECKED, doubt_.c_str());
        }
        if (takes) {
            on_take(this->numbered(offered));
        }
        is_empty_ = !wanted.busy && !takes;
        cycles_++;
    }

    uint64_t cycles_ = 0, results_ = 0, mismatches_ = 0;
    bool is_known_ = false, is_empty_ = true, has_missed_ = false;
    std::string &doubt_;
};

template <int W = 32, int TAG_W = 1>
using unit_model = model<unit, W, TAG_W>;
template <int W = 32, int TAG_W = 1>
using unit_checker = checker<unit, W, TAG_W>;
template <int W = 32, int TAG_W = 1>
using divsqrt_model = model<divsqrt, W, TAG_W>;
template <int W = 32, int TAG_W = 1>
using divsqrt_checker = checker<divsqrt, W, TAG_W>;
template <int W = 32, int TAG_W = 1>
using iterative_model = model<iterative, W, TAG_W>;
template <int W = 32, int TAG_W = 1>
using iterative_checker = checker<iterative, W, TAG_W>;
template <int IN_W = 32, int OUT_W = 32, int TAG_W = 1>
using fixed_model = model<fixed, IN_W, TAG_W, OUT_W>;
template <int IN_W = 32, int OUT_W = 32, int TAG_W = 1>
using fixed_checker = checker<fixed, IN_W, TAG_W, OUT_W>;

} // namespace rsqrt_sc

#endif
