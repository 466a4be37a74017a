// left + right + carry = a * b + c, modulo 2^W, for a signed b: Booth's rows, in a tree of
// carry-save adders that is written out, as the one that Yosys builds for `+` is slower. Combinational.
//
// The words wait in a queue: c, the rows, and then what each adder gives. An adder takes the next
// three. It starts at the first column where all three have a bit, and passes on the columns below.
// That leaves its first carry free for the 1 that completes the negation of the row which starts there.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_booth_tree #(
  parameter W = 29, B_W = 12  // B_W is 32 at most
) (
  input  wire [W-1:0]   a,
  input  wire [B_W-1:0] b,
  input  wire [W-1:0]   c,
  output wire [W-1:0]   left, right,
  output wire           carry
);
  localparam ROWS = (B_W + 1) / 2, ADDERS = ROWS - 1, WORDS = 1 + ROWS + 2 * ADDERS;

  /* verilator lint_off VARHIDDEN */
  // The first column of a word. An adder's carries and sums keep the two lowest of those that it took.
  function integer first_of(input integer word);
    reg [6*WORDS-1:0] firsts;
    reg [5:0]         x, y, z;
    integer           n;
    begin
      firsts = {(6 * WORDS) {1'b0}};
      for (n = 1; n < ROWS; n = n + 1) firsts[6*(n+1)+:6] = {n[4:0], 1'b0};
      for (n = 0; n < ADDERS; n = n + 1) begin
        x = firsts[18*n+:6];
        y = firsts[18*n+6+:6];
        z = firsts[18*n+12+:6];
        firsts[6*(1+ROWS+2*n)+:12] = x > y && x > z ? {z, y} : y > z ? {z, x} : {y, x};
      end
      first_of = {26'd0, firsts[6*word+:6]};
    end
  endfunction

  wire [B_W+1:0] bits = {b[B_W-1], b, 1'b0};
  wire           unused = bits[B_W+1];

  genvar i;
  generate
    for (i = 0; i < WORDS; i = i + 1) begin : g_word
      wire [W-1:0] word;
      if (i == 0) begin : g_addend
        assign word = c;
      end else if (i <= ROWS) begin : g_row
        wire [2:0]   digit = bits[2*i-2+:3];  // its bits weigh -2, 1 and 1
        wire [W-1:0] times = a & {W{digit[1] ^ digit[0]}} | a << 1 & {W{digit == 3'b011 || digit == 3'b100}};
        assign word = (times ^ {W{digit[2]}}) << (2 * i - 2);
      end else begin : g_added
        localparam FROM = (i - 1 - ROWS) / 2 * 3, IS_CARRIES = (i - ROWS) % 2;
        localparam X = first_of(FROM), Y = first_of(FROM + 1), Z = first_of(FROM + 2);
        localparam START = X > Y && X > Z ? X : Y > Z ? Y : Z;
        localparam [W-1:0] ADDED = {W{1'b1}} << START;

        // z is the latest, so it passes the fewest gates.
        wire [W-1:0] x = g_word[FROM].word, y = g_word[FROM+1].word, z = g_word[FROM+2].word;
        if (IS_CARRIES != 0) begin : g_carries
          wire [W-1:0] carries = (x & y | (x ^ y) & z) & ADDED;
          assign word = carries << 1 | {{(W - 1) {1'b0}}, bits[START+2]} << START | (START == X ? y : x) & ~ADDED;
        end else begin : g_sums
          assign word = (x ^ y ^ z) & ADDED | (START == Z ? y : z) & ~ADDED;
        end
      end
    end
  endgenerate

  assign {left, right, carry} = {g_word[WORDS-2].word, g_word[WORDS-1].word, bits[2]};
endmodule
