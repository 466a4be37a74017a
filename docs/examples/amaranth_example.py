"""A correctly rounded 1/sqrt between two Amaranth streams."""

from typing import Any

from amaranth import ClockSignal, Const, Instance, Module, ResetSignal
from amaranth.lib import stream, wiring

import rsqrt


class InverseRoot(wiring.Component):
    def __init__(self) -> None:
        word = stream.Signature(32)
        super().__init__({"x": wiring.In(word), "y": wiring.Out(word)})

    def elaborate(self, platform: Any) -> Module:
        m = Module()
        # fmt: off
        if platform is not None:  # with none, give rsqrt.rtl_file() to your tools yourself
            platform.add_file("rsqrt.v", rsqrt.rtl_file().read_text())
        reset = ResetSignal(allow_reset_less=True)  # on an FPGA the unit also starts empty
        m.submodules.unit = Instance(
            "rsqrt_unit", p_LEVEL=4,
            i_clk=ClockSignal(), i_rst_n=~reset, i_flush=0, i_in_rm=Const(0, 3), i_in_tag=0,
            i_in_valid=self.x.valid, o_in_ready=self.x.ready, i_in_data=self.x.payload,
            o_out_valid=self.y.valid, i_out_ready=self.y.ready, o_out_data=self.y.payload,
        )
        # fmt: on
        return m
