# Clock rate against LATENCY. `make report` sets `points`: a block for each design, whose lines are
# clocks, MHz, and 1 for the design's own latency.
set terminal pngcairo size 860,480 font ",9" noenhanced
set output "docs/pictures/depths.png"
set title "binary32 on an ECP5. A ring is the default"
set xlabel "clocks"
set ylabel "MHz"
set xrange [4:26]
set yrange [0:150]
set xtics 1
set key bottom right box width 1
set grid lc rgb "#DDDDDD"
colours = "#0072B2 #D55E00 #009E73"
plot for [i=0:2] points index i using ($3 == 0 ? $1 : NaN):2 with points pt 7 \
         lc rgb word(colours, i + 1) title columnheader(1), \
     for [i=0:2] points index i using ($3 == 1 ? $1 : NaN):2 with points pt 6 ps 2 lw 2 \
         lc rgb word(colours, i + 1) notitle
