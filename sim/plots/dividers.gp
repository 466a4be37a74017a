# Area against the time to a divide. `make report` sets `points`: our forms.
set terminal pngcairo size 620,340 font ",9" noenhanced
set output "docs/pictures/dividers.png"
set title "binary32 on 0.18 µm cells: lower and further left is better"
set xlabel "area, 1,000 µm²"
set ylabel "ns to a quotient"
set xrange [0:600]
set yrange [0:160]
set key top right box width 1
set grid lc rgb "#DDDDDD"
peers = "sim/plots/dividers.txt"
plot points using ($1 / 1000):2 with points pt 7 ps 1.4 lc rgb "#0072B2" title "ours", \
     points using ($1 / 1000):2:3 with labels center offset 0,-0.9 notitle, \
     peers using ($1 / 1000):2 with points pt 9 ps 1.4 lc rgb "#D55E00" title "peers", \
     peers using ($1 / 1000):2:3 with labels left offset 1,0 notitle
