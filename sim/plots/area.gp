# Accuracy against area. `make report` sets `points`: our levels, then the baseline.
set terminal pngcairo size 860,480 font ",9" noenhanced
set output "docs/pictures/area.png"
set title "binary32 on Xilinx 7: lower and further left is better"
set xlabel "LUTs"
set ylabel "worst relative error"
set logscale xy
set xrange [30:20000]
set yrange [2e-8:0.1]
set format y "%.0e"
set xtics (50, 100, 200, 500, 1000, 2000, 5000, 10000)
set grid lc rgb "#DDDDDD"
peers = "sim/plots/peers.txt"
plot points index 0 using 1:2 with points pt 7 lc rgb "#0072B2" title "rsqrt_unit", \
     points index 0 every ::0::2 using 1:2:3 with labels right offset -1,0 notitle, \
     points index 0 every ::3::4 using 1:2:3 with labels center offset 0,-0.9 notitle, \
     points index 1 using 1:2 with points pt 5 lc rgb "#009E73" title "table baseline", \
     points index 1 using 1:2:3 with labels right offset -1,0 notitle, \
     peers using 1:2 with points pt 9 lc rgb "#D55E00" title "peers (cited)", \
     peers every ::0::0 using 1:2:3 with labels center offset 0,0.9 notitle, \
     peers every ::1::3 using 1:2:3 with labels left offset 1,0 notitle, \
     peers every ::4::4 using 1:2:3 with labels center offset 0,0.9 notitle
