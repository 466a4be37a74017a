# OpenSTA. It exits 0 whatever happens, so sim/flows/synthesis/asic.py reads these reports and the last line.
read_liberty $::env(LIBERTY)
set_cmd_units -time ns -capacitance pF
read_verilog $::env(NETLIST)
link_design $::env(TOP)
read_sdc $::env(SDC)

check_setup -verbose
puts "checked the setup"
report_checks -path_delay max -digits 3
report_checks -path_delay min -digits 3
puts "finished"
