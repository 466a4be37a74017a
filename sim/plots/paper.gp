# The pictures of docs/algorithm.md. `make paper` sets `data` and `pictures`.
real = data . "/real.txt"
hardware = data . "/hardware.txt"
set style line 1 lc rgb "#0072B2" lw 2
set style line 2 lc rgb "#D55E00" pt 7 ps 0.4 lw 2
set style line 3 lc rgb "#009E73" lw 2
set grid lc rgb "#DDDDDD"

set terminal pngcairo size 640,360 font ",10" noenhanced
set output pictures . "/seed.png"
set title "The seed is three straight lines (R = 5F37642F)"
set xlabel "x"
set xrange [1:4]
set xtics add ("t" 3.731)
plot 1 / sqrt(x) ls 1 title "1/sqrt(x)", real using 1:(($2 + 1) / sqrt($1)) with lines ls 2 title "R - (i >> 1)"
set xtics auto

array NAMES[6] = ["seed, R = 5F37642F", "one step, R = 5F375A86", "two steps, R = 5F375A86", \
                  "seed, R = 5F3863F7", "one step, R = 5F37E75A", "two steps, R = 5F37ADD5"]
set terminal pngcairo size 960,320 font ",9" noenhanced
set format y "%.1e"
set key below
do for [kind = 0:1] {
    measure = kind ? "absolute" : "relative"
    set output pictures . "/" . measure . ".png"
    set multiplot layout 1,3
    do for [c = 3 * kind + 1:3 * kind + 3] {
        set title measure . " error: " . NAMES[c]
        plot real using 1:c + 1 with lines ls 1 title "real arithmetic", \
             hardware using 1:c + 1 with points ls 2 title "hardware"
    }
    unset multiplot
}

set terminal pngcairo size 720,360 font ",10" noenhanced
set output pictures . "/constant.png"
set title "Worst error against R, as a multiple of the least"
set xlabel "R"
set xrange [0x5F360000:0x5F3A0000]
set xtics ("5F360000" 0x5F360000, "5F370000" 0x5F370000, "5F380000" 0x5F380000, "5F390000" 0x5F390000)
set yrange [0.98:1.6]
set format y "%.1f"
set key vertical outside right center
array STEPS[3] = ["seed", "one step", "two steps"]
plot for [c = 1:6] data . "/scan.txt" using 1:c + 1 with lines \
     ls 1 + (c - 1) % 3 dt 1 + c / 4 title (c > 3 ? "absolute, " : "relative, ") . STEPS[(c - 1) % 3 + 1]
