/* Each takes its own name as argv[0], and returns the exit status. */
#ifndef RSQRT_COMMANDS_H
#define RSQRT_COMMANDS_H

int command_eval(int argc, char **argv);
int command_gen(int argc, char **argv);
int command_check(int argc, char **argv);
int command_sweep(int argc, char **argv);
int command_magic(int argc, char **argv);

#endif
