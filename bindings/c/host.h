/* Keeps what starting .NET would take from the program: signals, limits and a clean TMPDIR. */
#ifndef LIBEOS_HOST_H
#define LIBEOS_HOST_H

/* Notes the program's state. The other three need this to have been called. */
void host_remember(void);

/* These two go around the start of .NET, on one thread. */
void host_shield(void);
void host_restore(void);

/* Removes every handler of .NET's. It is safe in the child of a fork. */
void host_restore_in_child(void);

#endif
