# The everyday commands. CMake does the building, in build/.
#
#   make            the seven programs, in this folder
#   make interpretar_melon, or another of them: that one alone
#   make run        builds them, and runs an example
#   make test       the tests
#   make playground the page and the npm package, in build/playground/
#   make lint, test-page, test-playground, test-notations, test-racket, test-lesson, test-includes, test-sanitized: see docs/architecture.md
#   make bench, fuzz, install, uninstall, package, clean
#
# Each first installs the Debian packages that it lacks; INSTALL_PACKAGES=no only lists them.

PREFIX ?= /usr/local
JOBS ?= $(shell nproc)
FUZZ_SECONDS ?= 60
CMAKE_FLAGS ?=
export INSTALL_PACKAGES

PROGRAMS := $(patsubst cli/mains/%.cpp,interpretar_%,$(wildcard cli/mains/*.cpp))
NEED := @scripts/install-packages
RELEASE := build/release
# Each library as one source, so that the standard headers are read once for it, not once a file.
UNITY := -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=0
# The test that rebuilds MeLón is slow, and some need Racket, so those have targets of their own.
CTEST = ctest --parallel $(JOBS) --output-on-failure --no-tests=error --progress --exclude-regex '^(Rebuild|Racket)\.'
MAKEFLAGS += --no-print-directory

# $(call build,FOLDER,CMAKE OPTIONS,TARGETS)
define build
@cmake -S . -B $(1) -G Ninja --log-level=WARNING $(CMAKE_FLAGS) $(2)
@cmake --build $(1) --parallel $(JOBS) --target $(3)
endef

# A program that is running cannot be written over, but it can be replaced.
publish = @for program in $(1); do \
	  cmp -s $(RELEASE)/bin/$$program $$program || install $(RELEASE)/bin/$$program $$program || exit; \
	done

.PHONY: all run playground test-playground test test-notations test-racket test-lesson test-includes test-sanitized test-page lint bench fuzz install uninstall package clean $(PROGRAMS)
.NOTPARALLEL:

all:
	$(NEED) build
	$(call build,$(RELEASE),-DINTERPRETAR_TESTS=OFF $(UNITY),programs)
	$(call publish,$(PROGRAMS))

$(PROGRAMS):
	$(NEED) build
	$(call build,$(RELEASE),-DINTERPRETAR_TESTS=OFF $(UNITY),$@)
	$(call publish,$@)

run: all
	./interpretar_melon < examples/melon/primes.mel

test:
	$(NEED) build test
	$(call build,$(RELEASE),-DINTERPRETAR_TESTS=ON $(UNITY),all)
	$(call publish,$(PROGRAMS))
	$(CTEST) --test-dir $(RELEASE)

# Its compiler and libraries go into a cache outside the checkout. build/toolchain points there.
TOOLCHAIN := $(CURDIR)/build/toolchain
playground: node_modules
	$(NEED) build playground
	@JOBS=$(JOBS) playground/toolchain/install $(TOOLCHAIN)
	$(call build,build/wasm,-DTOOLCHAIN=$$(realpath $(TOOLCHAIN)) $(UNITY) --toolchain \
	  $(TOOLCHAIN)/emscripten/lib/emscripten-4.0.9/cmake/Modules/Platform/Emscripten.cmake,modules)
	@npx --no -- esbuild playground/bundle/main.ts --bundle --platform=node --packages=external \
	  --log-level=warning --outfile=build/wasm/bundle.js
	@node build/wasm/bundle.js

test-playground: playground
	$(NEED) test browser
	$(call build,$(RELEASE),-DINTERPRETAR_TESTS=ON $(UNITY),all)
	$(call publish,$(PROGRAMS))
	node --test --test-concurrency=1 tests/playground/*.test.js

# The books' constructions against their definitions, and each notation against its real tool.
test-notations:
	$(NEED) build test generators
	$(call build,$(RELEASE),-DINTERPRETAR_TESTS=ON $(UNITY),interpretar_grammar)
	$(call publish,interpretar_grammar)
	python3 -B -m unittest discover --start-directory tests/notations

test-racket:
	$(NEED) build test racket
	$(call build,$(RELEASE),-DINTERPRETAR_TESTS=ON $(UNITY),all)
	$(RELEASE)/bin/interpretar_tests --gtest_filter='Racket.*'

test-lesson:
	$(NEED) build test
	$(call build,$(RELEASE),-DINTERPRETAR_TESTS=ON $(UNITY),all)
	$(RELEASE)/bin/interpretar_tests --gtest_filter='Rebuild.*'

# Each file alone, so that none can use a header that only its neighbour includes.
test-includes:
	$(NEED) build test
	$(call build,build/apart,-DINTERPRETAR_TESTS=ON -DCMAKE_BUILD_TYPE=None,parsers)
	python3 scripts/check_includes.py build/apart $(JOBS)

test-sanitized:
	$(NEED) build test
	$(call build,build/sanitized,-DINTERPRETAR_TESTS=ON -DINTERPRETAR_SANITIZE=ON $(UNITY),all)
	$(CTEST) --test-dir build/sanitized

node_modules: package-lock.json
	$(NEED) node
	npm ci --no-audit --no-fund
	@touch $@

test-page: all node_modules
	$(NEED) browser
	node --test tests/views/*.test.js

lint: node_modules
	$(NEED) build test lint
	$(call build,build/lint,-DINTERPRETAR_TESTS=ON -DCMAKE_BUILD_TYPE=None $(UNITY),parsers)
	JOBS=$(JOBS) scripts/lint build/lint

bench: all playground
	$(NEED) bench browser racket
	python3 bench/run.py
	node bench/page.js
	node bench/playground.js

fuzz:
	$(NEED) build fuzz
	$(call build,build/fuzz,-DCMAKE_CXX_COMPILER=clang++ -DINTERPRETAR_FUZZ=ON,fuzzers)
	JOBS=$(JOBS) scripts/fuzz build/fuzz $(FUZZ_SECONDS)

install: all
	DESTDIR="$(DESTDIR)" cmake --install $(RELEASE) --prefix "$(PREFIX)" --strip

uninstall:
	cd "$(DESTDIR)$(PREFIX)" && rm -rf share/doc/interpretar share/interpretar share/man/man1/interpretar.1 \
	  $(PROGRAMS:%=bin/%) $(PROGRAMS:%=share/man/man1/%.1) $(PROGRAMS:%=share/bash-completion/completions/%)

package: all
	$(NEED) package
	cd $(RELEASE) && cpack -B ../packages

clean:
	rm -rf build node_modules $(PROGRAMS)
