"""Illegal parameters and wrong schedules stop elaboration, by name."""

import re

import pytest
from elaborators import CURRENT, TOOLS, elaborate
from helpers import VERILOG, long_if, plant

ILLEGAL = [
    ("rsqrt_plain", {"MAGIC": "32'h5F2FFFFF"}, "MAGIC_must_have"),
    ("rsqrt_plain", {"MAGIC": "32'h5F400000"}, "MAGIC_must_have"),
    ("rsqrt_unit", {"MAN_W": 3}, "EXP_W_MAN_W_must_be"),
    ("rsqrt_unit", {"EXP_W": 5, "MAN_W": 17}, "EXP_W_MAN_W_must_be"),
    ("rsqrt_unit", {"EXP_W": 3, "MAN_W": 4}, "EXP_W_MAN_W_must_be"),
    ("rsqrt_unit", {"EXP_W": 15, "MAN_W": 112}, "EXP_W_MAN_W_must_be"),
    ("rsqrt_unit", {"LEVEL": 5}, "LEVEL_must_be"),
    ("rsqrt_unit", {"LEVEL": -1}, "LEVEL_must_be"),
    ("rsqrt_unit", {"TUNED": 2}, "TUNED_must_be"),
    ("rsqrt_unit", {"TUNED": -1}, "TUNED_must_be"),
    ("rsqrt_unit", {"TUNED": 1}, "TUNED_needs"),
    ("rsqrt_axis", {"TUNED": 1, "LEVEL": 0}, "TUNED_needs"),
    ("rsqrt_unit", {"MAGIC": "32'h5F3759DF", "LEVEL": 3}, "MAGIC_needs"),
    ("rsqrt_unit", {"MAGIC": "32'h5F3759DF", "LEVEL": 2, "TUNED": 1}, "MAGIC_needs"),
    ("rsqrt_unit", {"MAGIC": "32'h5F2FFFFF"}, "MAGIC_must_have"),
    ("rsqrt_unit", {"MAGIC": "32'h5F400000"}, "MAGIC_must_have"),
    ("rsqrt_unit", {"MAGIC": "80'h100000000005F3759DF"}, "MAGIC_must_have"),
    ("rsqrt_unit", {"MAGIC": -1}, "MAGIC_must_have"),
    ("rsqrt_unit", {"LEAN": 2, "LEVEL": 3}, "LEAN_must_be"),
    ("rsqrt_unit", {"LEAN": 1}, "LEAN_needs"),
    ("rsqrt_axis", {"LEAN": 1, "LEVEL": 2}, "LEAN_needs"),
    ("rsqrt_unit", {"SUBNORMALS": 2}, "SUBNORMALS_must_be"),
    ("rsqrt_unit", {"LATENCY": 65}, "LATENCY_must_be"),
    ("rsqrt_unit", {"TAG_W": 0}, "TAG_W_must_be"),
    ("rsqrt_unit", {"TAG_W": 65537}, "TAG_W_must_be"),
    ("rsqrt_unit", {"ASYNC_RESET": 2}, "ASYNC_RESET_must_be"),
    ("rsqrt_unit", {"MUL_W": 15}, "MUL_W_must_be"),
    ("rsqrt_unit", {"GATED": 2}, "GATED_must_be"),
    ("rsqrt_divsqrt", {"MAN_W": 53}, "EXP_W_MAN_W_must_be"),
    ("rsqrt_divsqrt", {"OPS": 0}, "OPS_must_be"),
    ("rsqrt_divsqrt", {"OPS": 16}, "OPS_must_be"),
    ("rsqrt_divsqrt", {"FORMATS": 16}, "FORMATS_must_be"),
    ("rsqrt_divsqrt", {"FORMATS": 3}, "FORMATS_must_each_fit"),
    ("rsqrt_divsqrt", {"EXP_W": 5, "MAN_W": 10, "FORMATS": 12}, "FORMATS_must_each_fit"),
    ("rsqrt_fixed", {"FOLDED": 2}, "FOLDED_must_be"),
    ("rsqrt_iterative", {"OPS": 0}, "OPS_must_be"),
    ("rsqrt_iterative", {"MAN_W": 53}, "EXP_W_MAN_W_must_be"),
    ("rsqrt_iterative", {"FORMATS": 3}, "FORMATS_must_each_fit"),
    ("rsqrt_skid", {"W": 0}, "W_must_be_1"),
    ("rsqrt_skid", {"GATED": 2}, "GATED_must_be"),
    ("rsqrt_skid", {"POWER_UP": 2}, "POWER_UP_must_be"),
    ("rsqrt_fma_seq", {"POWER_UP": 2}, "POWER_UP_must_be"),
    ("rsqrt_axis", {"LANES": 0}, "LANES_must_be"),
    ("rsqrt_axis", {"USER_W": 0}, "USER_W_must_be"),
    ("rsqrt_axis", {"LEVEL": 7}, "LEVEL_must_be"),
    ("rsqrt_axis", {"LANES": 1025}, "LANES_must_be"),
    ("rsqrt_axis", {"LANES": 10**9}, "LANES_must_be"),
    ("rsqrt_axis", {"USER_W": 65536}, "USER_W_must_be"),
    ("rsqrt_axis", {"PAD_BYTES": 2}, "PAD_BYTES_must_be"),
    ("rsqrt_fixed", {"IN_W": 65}, "IN_W_must_be"),
    ("rsqrt_fixed", {"IN_FRAC": -1}, "IN_FRAC_must_be"),
    ("rsqrt_fixed", {"OUT_W": 3}, "OUT_W_must_be"),
    ("rsqrt_fixed", {"OUT_FRAC": 65}, "OUT_FRAC_must_be"),
    ("rsqrt_fixed", {"RECIP": 2}, "RECIP_must_be"),
    ("rsqrt_fixed", {"NORMALIZE": 2}, "NORMALIZE_must_be"),
    ("rsqrt_fixed", {"FOLDED": 1, "LATENCY": 0}, "FOLDED_needs_LATENCY"),
    ("rsqrt_fma_seq", {"TAG_W": 65537}, "TAG_W_must_be"),
    ("rsqrt_fma_seq", {"STEPS": -1}, "STEPS_must_be"),
    ("rsqrt_fma_seq", {"STEPS": 5}, "STEPS_must_be"),
    ("rsqrt_fma_seq", {"UNFUSED": 2}, "UNFUSED_must_be"),
    ("rsqrt_fma_seq", {"EXP_W": 12}, "EXP_W_MAN_W_must_be"),
    ("rsqrt_seed", {"MAN_W": 60}, "seed_needs"),
    ("rsqrt_seed", {"EXP_W": 5, "MAN_W": 10, "MAGIC": "32'h5F3759DF"}, "MAGIC_is_wider"),
]


@pytest.mark.parametrize("tool", long_if(lambda tool: tool in ("yosys", "slang"), TOOLS))
@pytest.mark.parametrize(("module", "values", "name"), ILLEGAL, ids=str)
def test_illegal_parameters_are_refused_by_name(module, values, name, tool, tmp_path):
    assert f"rsqrt_error_{name}" in elaborate(tool, [(module, values)], tmp_path, status=None)


@pytest.mark.parametrize("tool", CURRENT)
@pytest.mark.long
def test_a_current_yosys_refuses_too(tool, tmp_path):
    output = elaborate(tool, [("rsqrt_unit", {"LEVEL": 5})], tmp_path, status=None)
    assert "rsqrt_error_LEVEL_must_be" in output


SCHEDULE, PLAN = "core/rsqrt_core_schedule.vh", "core/rsqrt_core_plan.vh"
TOP = "core/rsqrt_float_engine_schedule.vh"
PIPELINED, LONGEST = ("rsqrt_divsqrt", {}), ("rsqrt_divsqrt", {"LATENCY": 64})
TINY_ROOTS = ("rsqrt_divsqrt", {"EXP_W": 4, "MAN_W": 7, "OPS": 2})
# An edit that a maintainer might make, a design, and what must stop it.
WRONG = [
    (SCHEDULE, "= CHOOSE_AT + (", "= CHOOSE_AT - (", PIPELINED, "schedule_has_an_operand"),
    (SCHEDULE, "? R_AT + fma", "? R_AT - 9 + fma", PIPELINED, "schedule_has_a_delay"),
    (SCHEDULE, "!= 0 ? 1 : -1);", "!= 0 ? 2 : -1);", PIPELINED, "schedule_moves_the_correction"),
    (SCHEDULE, "= FLOOR_AT + 1;", "= FLOOR_AT + 121;", LONGEST, "schedule_has_more_stages"),
    (TOP, "SHIFT_IS_SHORT = ", "SHIFT_IS_SHORT = 0 && ", TINY_ROOTS, "schedule_takes_other_clocks"),
    (PLAN, "? 10 : 0;", "? -1 : 0;", PIPELINED, "plan_has_more_fraction_bits_than_a_product"),
]


@pytest.mark.parametrize(("file", "right", "wrong", "design", "name"), WRONG)
def test_a_wrong_schedule_is_refused_by_name(file, right, wrong, design, name, tree):
    plant(tree / "rtl" / file, right, wrong)
    assert f"rsqrt_error_{name}" in elaborate("icarus", [design], tree, status=None, cwd=tree)


def test_every_refusal_is_tried():
    names = set(re.findall(r"rsqrt_error_(\w+) error", "".join(p.read_text() for p in VERILOG)))
    tried = tuple(case[-1] for case in [*ILLEGAL, *WRONG])
    assert len(names) > 30 and [name for name in names if not name.startswith(tried)] == []
