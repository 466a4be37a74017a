"""The sites that `make ecp5 FLOORPLAN=1` gives to the multipliers."""

import pytest
from flows.synthesis.floorplan import place_multipliers, sites_for
from flows.tools import FlowError


def cell(kind, inputs, output):
    return {
        "type": kind,
        "attributes": {},
        "port_directions": {"A": "input", "Y": "output"},
        "connections": {"A": inputs, "Y": [output]},
    }


def column_and_row(site):
    return tuple(int(part[1:]) for part in site.split("/")[:2])


def test_multipliers_lie_in_the_order_of_their_stages():
    cells = {
        "z": cell("MULT18X18D", [1], 2),
        "first": cell("TRELLIS_FF", [2], 3),
        "y": cell("MULT18X18D", [3], 4),
        "second": cell("TRELLIS_FF", [4], 5),
        "logic": cell("LUT4", [5], 6),
        "x": cell("MULT18X18D", [6, "0"], 7),
    }
    place_multipliers({"ports": {"in_data": {"bits": [1]}}, "cells": cells})
    sites = [cells[name]["attributes"]["BEL"] for name in "zyx"]
    assert sites == ["X35/Y22/MULT18_4", "X42/Y22/MULT18_0", "X46/Y22/MULT18_4"]


def test_each_multiplier_has_a_site_of_its_own():
    for count in range(1, 73):
        assert len(set(sites_for([n // 3 for n in range(count)]))) == count


def test_a_long_chain_turns_between_two_products():
    sites = [column_and_row(site) for site in sites_for([0] * 17 + [1] * 13 + [3] * 16)]
    assert [row for _, row in sites] == [22] * 30 + [46] * 16
    assert sites[29][0] == sites[30][0] > sites[31][0]


@pytest.mark.parametrize("count", [0, 73])
def test_a_floorplan_needs_multipliers_that_fit(count):
    with pytest.raises(FlowError, match=f"1 to 72 multipliers, and this has {count}"):
        sites_for([0] * count)
