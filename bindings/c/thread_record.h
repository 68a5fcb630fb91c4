/* .NET keeps a thread-local record of each thread that has called it, and hands it back when the thread exits.
 * In a forked child this would wait for ever if another thread held a lock of .NET's at the fork.
 * So the child's one thread is made to look as if it had never called .NET. */
#ifndef LIBEOS_THREAD_RECORD_H
#define LIBEOS_THREAD_RECORD_H

/* These two go around the start of .NET, on one thread, and learn which pthread keys are .NET's. */
void thread_record_before_start(void);
void thread_record_after_start(void);

/* Call before the fork: the search takes a lock that the child might find held. */
void thread_record_find(void);

/* Call in the child. */
void thread_record_erase(void);

#endif
