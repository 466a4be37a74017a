// What rsqrt_classify tells rsqrt_pack about a result.
localparam [2:0] KIND_FINITE    = 3'd0;
localparam [2:0] KIND_ZERO      = 3'd1;  // from +inf
localparam [2:0] KIND_PLUS_INF  = 3'd4;
localparam [2:0] KIND_MINUS_INF = 3'd5;
localparam [2:0] KIND_QUIET     = 3'd6;  // NaN from a quiet NaN
localparam [2:0] KIND_INVALID   = 3'd7;  // NaN from a signalling NaN or a negative number
