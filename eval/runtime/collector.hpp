#pragma once

// Boehm's collector, as every file that calls it must see it.
#define GC_THREADS
#define GC_NO_THREAD_REDIRECTS
#include <gc/gc.h>
