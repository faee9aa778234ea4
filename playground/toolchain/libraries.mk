# Builds the C libraries, Bison and Flex for WebAssembly, in the current folder. See ./install.

SHELL := bash
export PATH := $(CURDIR)/emscripten/bin:$(PATH)

SYSROOT := $(CURDIR)/emscripten/lib/emscripten-4.0.9/cache/sysroot
# Clang is called directly. Through emcc, Bison's configure alone takes five minutes.
CLANG := clang --target=wasm64-unknown-emscripten --sysroot=$(SYSROOT) -isystem $(SYSROOT)/include/compat -w
CONFIGURE := ./configure --quiet --build=x86_64-linux-gnu --host=wasm64-unknown-none CC="$(CLANG)" CFLAGS=-O2 \
  AR=llvm-ar RANLIB=llvm-ranlib NM=llvm-nm \
  LDFLAGS="-nostdlib --no-wasm-opt -L$(SYSROOT)/lib/wasm64-emscripten -Wl,--no-entry,--export=main,--allow-undefined-file=$(CURDIR)/imports" \
  LIBS="-lc -ldlmalloc -lcompiler_rt -lstubs -lnoexit"

# $(call unpack,NAME) puts the source in work/NAME, and keeps its licence.
unpack = rm -rf work/$(1) && mkdir -p work/$(1) lib include licenses && \
  tar -xf $(SOURCES)/$(1)_*.orig.tar.*z* -C work/$(1) --strip-components=1

complete: lib/libbison.a lib/libgmp.a lib/libflex.a lib/libgc.a lib/libpugixml.a lib/libminizip.a
	rm -rf work
	touch $@

# What the C library takes from Emscripten's JavaScript. With it, configure can link its trials.
imports:
	embuilder --wasm64 build libc libdlmalloc libcompiler_rt libstubs libnoexit
	llvm-nm --quiet --just-symbol-name --undefined-only $(SYSROOT)/lib/wasm64-emscripten/lib{c,dlmalloc}.a | \
	  grep -E '^(_|emscripten_|exit$$)' | sort -u > $@

# Its XML report prints an item's dot, a ptrdiff_t, with %d. Only here does that give a wrong number.
lib/libbison.a: imports
	$(call unpack,bison)
	sed -i 's/ sp1 - sp);/ (int) (sp1 - sp));/' work/bison/src/print-xml.c
	cd work/bison && $(CONFIGURE) --disable-nls --disable-threads --disable-dependency-tracking --datadir=/share
	printf 'objects: $$(src_bison_OBJECTS) lib/libbison.a\nheaders: $$(filter lib/%%,$$(BUILT_SOURCES))\n' >> work/bison/Makefile
	$(MAKE) -C work/bison headers
	$(MAKE) -C work/bison objects
	cp work/bison/COPYING licenses/Bison
	llvm-ar qcL $@ work/bison/src/*.o work/bison/lib/libbison.a

# Its scratch space comes from the heap, where the memory limit sees it. Debian's archive lacks the manual.
lib/libgmp.a: imports
	$(call unpack,gmp)
	mkdir work/gmp/doc && echo 'all:' > work/gmp/doc/Makefile.in
	cd work/gmp && $(CONFIGURE) --disable-assembly --disable-shared --disable-alloca CC_FOR_BUILD=/usr/bin/cc
	$(MAKE) -C work/gmp
	cp work/gmp/gmp.h include/
	cp work/gmp/COPYING.LESSERv3 licenses/GMP
	cp work/gmp/.libs/libgmp.a $@

lib/libflex.a: imports
	$(call unpack,flex)
	cd work/flex/src && rm libmain.c libyywrap.c && $(CLANG) -O2 -mllvm -wasm-enable-sjlj -mexception-handling -c *.c \
	  -DVERSION='"2.6.4"' -DM4='"m4"' -DHAVE_ASSERT_H -DHAVE_LIMITS_H -DHAVE_NETINET_IN_H
	cp work/flex/COPYING licenses/Flex
	llvm-ar qc $@ work/flex/src/*.o

# The collector takes WebAssembly for a 32-bit machine, and gives mmap a hint that Emscripten refuses.
# It need not look for registers: see stack_frames.cpp.
lib/libgc.a: imports
	$(call unpack,libgc)
	sed -i 's/error This should be handled as X86_64/define CPP_WORDSZ 64\n#define ALIGNMENT 8/' \
	  work/libgc/include/private/gcconfig.h
	sed -i 's/mmap(last_addr,/mmap(0,/' work/libgc/os_dep.c
	cd work/libgc && $(CLANG) -O2 -Iinclude -c extra/gc.c -DUSE_MMAP -DUSE_MUNMAP -DNO_EXECUTE_PERMISSION \
	  -DLARGE_CONFIG -DNO_CLOCK -DNO_DEBUGGING -D'emscripten_scan_registers(callback)=emscripten_scan_stack(callback)'
	cp -r work/libgc/include include/gc
	sed -n '/^## Copyright & Warranty/,$$p' work/libgc/README.md > licenses/libgc
	llvm-ar qc $@ work/libgc/gc.o

lib/libpugixml.a: imports
	$(call unpack,pugixml)
	cd work/pugixml && em++ -sMEMORY64=2 -fwasm-exceptions -O2 -DPUGIXML_NO_XPATH -c src/pugixml.cpp
	cp work/pugixml/src/*.hpp include/
	llvm-ar qc $@ work/pugixml/pugixml.o

# Only the part of zlib that reads a zip.
lib/libminizip.a: imports
	$(call unpack,zlib)
	cd work/zlib && $(CLANG) -O2 -I. -DHAVE_UNISTD_H -DUSE_FILE32API -c contrib/minizip/{unzip,ioapi}.c \
	  {adler32,crc32,inffast,inflate,inftrees,zutil}.c
	mkdir -p include/minizip
	cp work/zlib/{zlib,zconf}.h include/
	cp work/zlib/contrib/minizip/{unzip,ioapi}.h include/minizip/
	cp work/zlib/LICENSE licenses/zlib
	llvm-ar qc $@ work/zlib/*.o
