// For rsqrt_depth.vh: the clocks of a core at level 3 or 4 that is folded, or fastest, or both.
// A constant function cannot ask a module, so this lists the products of rsqrt_step_schedule.vh
// again, with the widths of rsqrt_step_plan.vh. At LATENCY=-2 elaboration refuses a count that is
// too low, and a test holds it against those two in every format.

function integer rsqrt_min(input integer left, input integer right);
  rsqrt_min = left < right ? left : right;
endfunction

// Of one product, as fma_stages() has it.
function integer rsqrt_product_clocks(input integer a_w, input integer b_w, input integer folded,
                                      input integer mul_w, input fastest);
  integer wide, narrow, tiles;
  begin
    wide = mul_w == 64 ? (fastest ? 27 : 24) : folded == 0 && mul_w < 18 ? 17 : mul_w - 1;
    narrow = rsqrt_min(wide, 17);
    tiles = rsqrt_min(((a_w + wide - 1) / wide) * ((b_w + narrow - 1) / narrow),
                      ((b_w + wide - 1) / wide) * ((a_w + narrow - 1) / narrow));
    rsqrt_product_clocks = folded != 0 ? tiles + (fastest ? 0 : 1) : mul_w == 64 ? 1 : (tiles + 1) / 2 + 1;
  end
endfunction

// From the seed to the end of the last product. With `skips`, that is d.
function integer rsqrt_core_clocks(input integer man_w, input integer level, input integer ops,
                                   input integer folded, input integer mul_w, input fastest, input skips);
  integer grid, steps, final_frac, z_w, k, y_frac, y_w, next_frac, residual_frac, m_w, d_w, w_w, h_w, sum;
  reg has_tail, is_early, on_dsps, is_last_series, has_curve;
  begin
    grid = man_w < 7 ? 8 : man_w + 1;
    has_tail = level == 4 && (grid > 11 || ops != 1);
    steps = (man_w <= 23 ? 1 : 2) + (level == 3 && man_w > 11 ? 1 : 0);
    final_frac = level == 3 ? (grid > 15 * (steps - 1) ? grid : 15 * (steps - 1)) : has_tail ? grid / 2 + 4 : grid + 1;
    z_w = final_frac + 1;
    is_early = folded == 0 && level == 4 && !ops[0];
    on_dsps = folded == 0 && mul_w != 64;  // where a product with no addend, of one tile, takes one clock

    sum = 1;  // the seed
    for (k = 0; k < steps; k = k + 1) begin
      y_frac = k == 0 ? 7 : 15 * k;
      y_w = k == 0 ? 7 : y_frac + 1;
      next_frac = k == steps - 1 ? final_frac : 15 * (k + 1);
      is_last_series = level == 3 && k > 0 && k == steps - 1;
      residual_frac = k > 0 ? next_frac + (is_last_series ? 2 : 1) : steps > 1 ? 15 : final_frac + (has_tail ? 0 : 3);
      m_w = 1 + (is_last_series ? man_w : rsqrt_min(man_w, residual_frac));
      has_curve = k == 0 ? residual_frac > 11 : !is_last_series && next_frac > 26;

      if (k > 0) sum = sum + (on_dsps && k == 1 ? 1 : rsqrt_product_clocks(y_w, y_w, folded, mul_w, fastest));
      if (k > 0 && ops > 3 && (on_dsps || !fastest)) sum = sum + 1;  // y * y, or y
      sum = sum + rsqrt_product_clocks(y_w + y_frac, m_w, folded, mul_w, fastest);
      if (has_curve && fastest && (mul_w != 64 || folded != 0 && k > 0)) sum = sum + 1;
      sum = sum + rsqrt_product_clocks(is_early && k == steps - 1 ? z_w : y_w,
                                       residual_frac - (k == 0 ? 3 : y_frac - 4), folded, mul_w, fastest);
    end

    d_w = grid - final_frac + (ops == 1 ? 5 : 6);
    w_w = !ops[0] ? 1 : man_w == 23 ? 22 : man_w + 1;
    h_w = w_w + grid + (ops[0] && man_w == 23 ? -8 : 2);
    if (level == 4 && !is_early)  // g
      sum = sum + (on_dsps && ops == 1 && man_w <= 17 ? 1 : rsqrt_product_clocks(man_w + 1, z_w, folded, mul_w, fastest));
    if (level == 4)  // e
      sum = sum + rsqrt_product_clocks(ops[0] ? man_w + z_w : man_w < final_frac ? z_w : man_w + 1, z_w, folded, mul_w, fastest);
    if (has_tail)  // d
      sum = sum + rsqrt_product_clocks(z_w, grid - final_frac + (ops == 1 ? 7 : 9), folded, mul_w, fastest);
    if (has_tail && !skips && !is_early)  // h
      sum = sum + rsqrt_product_clocks(w_w, d_w - 1, folded, mul_w, fastest);
    if (is_early && on_dsps && steps > 1) sum = sum + 1;  // h, as a sum alone
    if (has_tail && !skips)  // r
      sum = sum + rsqrt_product_clocks(h_w, d_w - (ops > 3 ? 0 : 1), folded, mul_w, fastest);
    rsqrt_core_clocks = sum;
  end
endfunction
