-- A binary32 divider that rounds to nearest and never stalls.
library ieee;
use ieee.std_logic_1164.all;
use work.rsqrt_pkg.all;

entity vhdl_example is
  port (
    clk, rst_n, start : in  std_logic;
    a, b              : in  std_logic_vector(31 downto 0);
    done              : out std_logic;
    quotient          : out std_logic_vector(31 downto 0)
  );
end entity;

architecture structure of vhdl_example is
begin
  divider : rsqrt_divsqrt
    generic map (OPS => 8)
    port map (
      clk => clk, rst_n => rst_n, flush => '0', in_valid => start, in_op => "11", in_fmt => "00",
      in_a => a, in_b => b, in_rm => "000", in_tag => "0",
      out_valid => done, out_ready => '1', out_data => quotient);
end architecture;
