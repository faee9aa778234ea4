#pragma once

// Boehm's collector, with the hooks into its marking.
#include <gc/gc.h>
#include <gc/gc_mark.h>
