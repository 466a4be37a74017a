# A waveform. `make walkthrough` sets `samples`, which tb/icarus/handshake.v printed: a line of names,
# and then each port's value just before each edge. That value is drawn from just after the last edge.
set terminal pngcairo size 860,400 font ",10" noenhanced
set output "docs/pictures/handshake.png"
names = system("head -n 1 " . samples)
ports = words(names)
unset key
set border 0
set xrange [-0.9:9.1]
set yrange [-ports - 0.2:-0.2]
set xtics 0, 1 scale 0
set xlabel "rising edge of clk"
set grid xtics lt 1 lc rgb "#CCCCCC"
set ytics scale 0 ("clk" -0.7)
set for [n = 2:ports] ytics add (word(names, n) 0.3 - n)
set style line 1 lw 2 lc rgb "#0072B2"
set style fill solid 1 border lc rgb "#0072B2"
set samples 2001

is_tag(n) = word(names, n)[strlen(word(names, n)) - 2:] eq "tag"
level(n) = is_tag(n) ? NaN : 0.6 * column(n) - n
shown(n) = is_tag(n) && strcol(n) ne "-" ? 0.3 - n : NaN
plot x - floor(x) < 0.5 ? -0.4 : -1 with lines ls 1, \
     for [n = 2:ports] samples skip 1 using ($1 + 0.1):(level(n)) with fsteps ls 1, \
     for [n = 2:ports] samples skip 1 every ::0::0 using (-0.9):(level(n)):(1):(0) with vectors nohead ls 1, \
     for [n = 2:ports] samples skip 1 using ($1 - 0.4):(shown(n)):(0.5):(0.3) with boxxyerror fc rgb "#E3F0F8", \
     for [n = 2:ports] samples skip 1 using ($1 - 0.4):(shown(n)):(strcol(n)) with labels
