# Accuracy against area. `make report` sets `points`: ours on cells, ours on Xilinx 7, and the table
# baseline there. A line is the size, the worst relative error and a label.
set terminal pngcairo size 960,400 font ",9" noenhanced
set output "docs/pictures/area.png"
set multiplot layout 1,2 title "1/sqrt in binary32: lower and further left is better"
set ylabel "worst relative error"
set logscale y
set yrange [1e-8:0.1]
set format y "%.0e"
set grid lc rgb "#DDDDDD"
set style line 1 pt 7 lc rgb "#0072B2"
set style line 2 pt 9 ps 1.3 lc rgb "#D55E00"
# A label of ours stands below its point. Level 4's would meet its neighbour's there.
beside(label, y) = label eq "level 4" ? y * 2 : y / 2
peers = "sim/plots/peers.txt"

set xlabel "0.18 µm cells, 1,000 µm²"
set xrange [-20:420]
plot points index 0 using ($1 / 1000):2 with points ls 1 title "ours", \
     points index 0 using ($1 / 1000):(beside(strcol(3), $2)):3 with labels center notitle, \
     peers index 0 using ($1 / 1000):2 with points ls 2 title "peers", \
     peers index 0 using ($1 / 1000):2:3 with labels center offset 0,0.9 notitle

set xlabel "Xilinx 7, LUTs"
set xrange [0:500]
plot points index 1 using 1:2 with points ls 1 notitle, \
     points index 1 using 1:(beside(strcol(3), $2)):3 with labels center notitle, \
     points index 2 using 1:2 with points ls 2 notitle, \
     points index 2 using 1:2:3 with labels center offset 0,0.9 notitle, \
     peers index 1 using 1:2 with points ls 2 notitle, \
     peers index 1 using 1:2:3 with labels center offset 0,0.9 notitle
unset multiplot
