// What the parameter guards of the public modules test. A guard stops elaboration by asking for a
// module that does not exist, which is the one way that every tool honours.

localparam FORMAT_IS_LEGAL = (EXP_W == 5 && MAN_W == 10) || (EXP_W == 8 && MAN_W == 7) ||
                             (EXP_W == 8 && MAN_W == 23) || (EXP_W == 11 && MAN_W == 52);

// t in [3.5, 4) fixes all but the low MAN_W - 3 bits, and the paper's constant is inside.
localparam [63:0] USER_MAGIC = rsqrt_user_magic(64);
localparam MAGIC_IS_LEGAL = MAGIC == 0 || (MAGIC >> 64 == 0 &&
    (USER_MAGIC ^ rsqrt_own_magic(EXP_W, MAN_W, 1'b0)) >> (MAN_W - 3) == 64'd0);
