"""A correctly rounded 1/sqrt between two LiteX streams."""

from typing import Any

from litex.soc.interconnect import stream
from migen import ClockSignal, Constant, Instance, Module, ResetSignal

import rsqrt


class InverseRoot(Module):
    def __init__(self, platform: Any) -> None:
        self.sink = x = stream.Endpoint([("data", 32)])
        self.source = y = stream.Endpoint([("data", 32)])
        # fmt: off
        platform.add_source(str(rsqrt.rtl_file()))
        self.specials += Instance(
            "rsqrt_unit", p_LEVEL=4,
            i_clk=ClockSignal(), i_rst_n=~ResetSignal(), i_flush=0, i_in_rm=Constant(0, 3),
            i_in_valid=x.valid, o_in_ready=x.ready, i_in_data=x.data, i_in_tag=x.last,
            o_out_valid=y.valid, i_out_ready=y.ready, o_out_data=y.data, o_out_tag=y.last,
        )
        # fmt: on
