// A Yosys techmap. ABC has no cover statement: a cover is reached when its opposite fails.
(* techmap_celltype = "$cover" *)
module cover_to_assert (input wire A, input wire EN);
  \$assert _TECHMAP_REPLACE_ (.A(!A), .EN(EN));
endmodule
