-- The public modules as VHDL components, for a tool that mixes the two languages. Compile the
-- Verilog beside this package. The manual describes each generic and port.
library ieee;
use ieee.std_logic_1164.all;

package rsqrt_pkg is
  component rsqrt_plain is
    generic (
      MAGIC : std_logic_vector(31 downto 0) := x"5F375A86"
    );
    port (
      clk       : in  std_logic;
      rst_n     : in  std_logic;
      in_valid  : in  std_logic;
      in_data   : in  std_logic_vector(31 downto 0);
      out_valid : out std_logic;
      out_data  : out std_logic_vector(31 downto 0)
    );
  end component;

  component rsqrt_unit is
    generic (
      EXP_W       : integer := 8;
      MAN_W       : integer := 23;
      LEVEL       : integer := 4;
      TUNED       : integer := 0;
      MAGIC       : std_logic_vector(63 downto 0) := (others => '0');
      SUBNORMALS  : integer := 1;
      LATENCY     : integer := -1;
      TAG_W       : integer := 1;
      ASYNC_RESET : integer := 0;
      MUL_W       : integer := 25;
      GATED       : integer := 0;
      LEAN        : integer := 0
    );
    port (
      clk       : in  std_logic;
      rst_n     : in  std_logic;
      flush     : in  std_logic;
      busy      : out std_logic;
      in_valid  : in  std_logic;
      in_ready  : out std_logic;
      in_data   : in  std_logic_vector(EXP_W + MAN_W downto 0);
      in_rm     : in  std_logic_vector(2 downto 0);
      in_tag    : in  std_logic_vector(TAG_W - 1 downto 0);
      out_valid : out std_logic;
      out_ready : in  std_logic;
      out_data  : out std_logic_vector(EXP_W + MAN_W downto 0);
      out_flags : out std_logic_vector(4 downto 0);
      out_tag   : out std_logic_vector(TAG_W - 1 downto 0)
    );
  end component;

  component rsqrt_divsqrt is
    generic (
      EXP_W       : integer := 8;
      MAN_W       : integer := 23;
      SUBNORMALS  : integer := 1;
      LATENCY     : integer := -1;
      TAG_W       : integer := 1;
      ASYNC_RESET : integer := 0;
      MUL_W       : integer := 25;
      GATED       : integer := 0;
      OPS         : integer := 15;
      FORMATS     : integer := 0
    );
    port (
      clk       : in  std_logic;
      rst_n     : in  std_logic;
      flush     : in  std_logic;
      busy      : out std_logic;
      in_valid  : in  std_logic;
      in_ready  : out std_logic;
      in_op     : in  std_logic_vector(1 downto 0);
      in_fmt    : in  std_logic_vector(1 downto 0);
      in_a      : in  std_logic_vector(EXP_W + MAN_W downto 0);
      in_b      : in  std_logic_vector(EXP_W + MAN_W downto 0);
      in_rm     : in  std_logic_vector(2 downto 0);
      in_tag    : in  std_logic_vector(TAG_W - 1 downto 0);
      out_valid : out std_logic;
      out_ready : in  std_logic;
      out_data  : out std_logic_vector(EXP_W + MAN_W downto 0);
      out_flags : out std_logic_vector(4 downto 0);
      out_tag   : out std_logic_vector(TAG_W - 1 downto 0)
    );
  end component;

  component rsqrt_iterative is
    generic (
      EXP_W       : integer := 8;
      MAN_W       : integer := 23;
      SUBNORMALS  : integer := 1;
      TAG_W       : integer := 1;
      ASYNC_RESET : integer := 0;
      MUL_W       : integer := 25;
      OPS         : integer := 10;
      FORMATS     : integer := 0
    );
    port (
      clk       : in  std_logic;
      rst_n     : in  std_logic;
      flush     : in  std_logic;
      busy      : out std_logic;
      in_valid  : in  std_logic;
      in_ready  : out std_logic;
      in_op     : in  std_logic_vector(1 downto 0);
      in_fmt    : in  std_logic_vector(1 downto 0);
      in_a      : in  std_logic_vector(EXP_W + MAN_W downto 0);
      in_b      : in  std_logic_vector(EXP_W + MAN_W downto 0);
      in_rm     : in  std_logic_vector(2 downto 0);
      in_tag    : in  std_logic_vector(TAG_W - 1 downto 0);
      out_valid : out std_logic;
      out_ready : in  std_logic;
      out_data  : out std_logic_vector(EXP_W + MAN_W downto 0);
      out_flags : out std_logic_vector(4 downto 0);
      out_tag   : out std_logic_vector(TAG_W - 1 downto 0)
    );
  end component;

  component rsqrt_axis is
    generic (
      EXP_W       : integer := 8;
      MAN_W       : integer := 23;
      LEVEL       : integer := 4;
      TUNED       : integer := 0;
      MAGIC       : std_logic_vector(63 downto 0) := (others => '0');
      SUBNORMALS  : integer := 1;
      LATENCY     : integer := -1;
      ASYNC_RESET : integer := 0;
      MUL_W       : integer := 25;
      LANES       : integer := 1;
      USER_W      : integer := 1;
      GATED       : integer := 0;
      PAD_BYTES   : integer := 0;
      LEAN        : integer := 0
    );
    port (
      aclk          : in  std_logic;
      aresetn       : in  std_logic;
      s_axis_tvalid : in  std_logic;
      s_axis_tready : out std_logic;
      s_axis_tdata  : in  std_logic_vector(LANES * (1 + EXP_W + MAN_W + PAD_BYTES * (7 - (EXP_W + MAN_W) mod 8)) - 1 downto 0);
      s_axis_tlast  : in  std_logic;
      s_axis_tuser  : in  std_logic_vector(USER_W - 1 downto 0);
      s_axis_rm     : in  std_logic_vector(2 downto 0);
      m_axis_tvalid : out std_logic;
      m_axis_tready : in  std_logic;
      m_axis_tdata  : out std_logic_vector(LANES * (1 + EXP_W + MAN_W + PAD_BYTES * (7 - (EXP_W + MAN_W) mod 8)) - 1 downto 0);
      m_axis_tlast  : out std_logic;
      m_axis_tuser  : out std_logic_vector(USER_W - 1 downto 0);
      m_axis_flags  : out std_logic_vector(LANES * 5 - 1 downto 0)
    );
  end component;

  component rsqrt_fixed is
    generic (
      IN_W        : integer := 32;
      IN_FRAC     : integer := 16;
      OUT_W       : integer := 32;
      OUT_FRAC    : integer := 16;
      RECIP       : integer := 0;
      NORMALIZE   : integer := 0;
      LATENCY     : integer := -1;
      TAG_W       : integer := 1;
      ASYNC_RESET : integer := 0;
      MUL_W       : integer := 25;
      GATED       : integer := 0;
      FOLDED      : integer := 0
    );
    port (
      clk          : in  std_logic;
      rst_n        : in  std_logic;
      flush        : in  std_logic;
      busy         : out std_logic;
      in_valid     : in  std_logic;
      in_ready     : out std_logic;
      in_data      : in  std_logic_vector(IN_W - 1 downto 0);
      in_tag       : in  std_logic_vector(TAG_W - 1 downto 0);
      out_valid    : out std_logic;
      out_ready    : in  std_logic;
      out_data     : out std_logic_vector(OUT_W - 1 downto 0);
      out_shift    : out std_logic_vector(7 downto 0);
      out_overflow : out std_logic;
      out_tag      : out std_logic_vector(TAG_W - 1 downto 0)
    );
  end component;

  component rsqrt_fma_seq is
    generic (
      EXP_W       : integer := 8;
      MAN_W       : integer := 23;
      STEPS       : integer := 0;
      UNFUSED     : integer := 0;
      MAGIC       : std_logic_vector(63 downto 0) := (others => '0');
      SUBNORMALS  : integer := 1;
      TAG_W       : integer := 1;
      ASYNC_RESET : integer := 0;
      POWER_UP    : integer := 1
    );
    port (
      clk           : in  std_logic;
      rst_n         : in  std_logic;
      flush         : in  std_logic;
      busy          : out std_logic;
      in_valid      : in  std_logic;
      in_ready      : out std_logic;
      in_data       : in  std_logic_vector(EXP_W + MAN_W downto 0);
      in_tag        : in  std_logic_vector(TAG_W - 1 downto 0);
      out_valid     : out std_logic;
      out_ready     : in  std_logic;
      out_data      : out std_logic_vector(EXP_W + MAN_W downto 0);
      out_flags     : out std_logic_vector(4 downto 0);
      out_tag       : out std_logic_vector(TAG_W - 1 downto 0);
      fma_req_valid : out std_logic;
      fma_req_ready : in  std_logic;
      fma_req_a     : out std_logic_vector(EXP_W + MAN_W downto 0);
      fma_req_b     : out std_logic_vector(EXP_W + MAN_W downto 0);
      fma_req_c     : out std_logic_vector(EXP_W + MAN_W downto 0);
      fma_rsp_valid : in  std_logic;
      fma_rsp_ready : out std_logic;
      fma_rsp_data  : in  std_logic_vector(EXP_W + MAN_W downto 0)
    );
  end component;

  component rsqrt_skid is
    generic (
      W           : integer := 32;
      ASYNC_RESET : integer := 0;
      GATED       : integer := 0;
      POWER_UP    : integer := 1
    );
    port (
      clk       : in  std_logic;
      rst_n     : in  std_logic;
      in_valid  : in  std_logic;
      in_ready  : out std_logic;
      in_data   : in  std_logic_vector(W - 1 downto 0);
      out_valid : out std_logic;
      out_ready : in  std_logic;
      out_data  : out std_logic_vector(W - 1 downto 0)
    );
  end component;

  component rsqrt_seed is
    generic (
      EXP_W : integer := 8;
      MAN_W : integer := 23;
      MAGIC : std_logic_vector(63 downto 0) := (others => '0')
    );
    port (
      x    : in  std_logic_vector(EXP_W + MAN_W downto 0);
      seed : out std_logic_vector(EXP_W + MAN_W downto 0)
    );
  end component;
end package;
