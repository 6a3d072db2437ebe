# make run      set up, build, and serve the page on localhost
# make check    rebuild, test and lint what differs from the branch BASE (main)
# make test     set up, build, and run every test
# make build    build dist/index.html and build/native/toplab
# make package  build the web archive and the native one in dist/
# make lint     run the formatters' checks, the linters and the type checker
# make bench    measure speed, quality and size
# make fuzz     fuzz each parser for SECONDS (300), or only those in TARGETS

PORT ?= 8000
# QUICK=ON optimises the algorithms only, which builds much faster.
QUICK ?= OFF
# EMBED=folder puts your own instances in the page's picker.
EMBED ?=
SECONDS ?= 300
export TOPLAB_DATA_DIR ?= $(abspath $(wildcard ../shared/data))

# These narrow test-native (a Catch2 filter), test-browser and lint (paths).
NATIVE_TESTS ?=
BROWSER_TESTS ?= tests/browser/*.test.js
LINT_PATHS ?=

LLVM := $(shell awk '$$1 == "llvm" { print $$2 }' versions.txt)
NODE_TEST := node --test --test-reporter=spec
# Under -j, what the browser's tests do not wait for gives way to them, since they have time-outs.
ASIDE := nice -n 19
# Emscripten starts Python for every file, and a version manager's shim would double that cost.
WASM_ENV := EMSDK_PYTHON="$$(python3 -c 'import sys; print(sys.executable)')"
CONFIGURE = cmake --log-level=WARNING -DTOPLAB_QUICK=$(QUICK) >/dev/null --preset

.PHONY: run build page cli package screenshots bench fuzz sanitized check lint format clean \
        test test-native test-sanitize test-fuzz test-browser test-package test-tooling \
        setup-build setup-test setup-lint configure-native configure-sanitize configure-wasm

run: page
	python3 scripts/serve.py dist $(PORT)

build: page cli

page: configure-wasm
	$(WASM_ENV) cmake --build --preset wasm

cli: configure-native
	cmake --build --preset native --target toplab

check:
	@scripts/check.sh $(BASE)

test: test-native test-sanitize test-fuzz test-browser test-package test-tooling

test-native: setup-test cli
	$(ASIDE) cmake --build --preset native --target toplab_tests
	$(ASIDE) build/native/toplab_tests $(NATIVE_TESTS)

# Tests tagged [slow] repeat thousands of runs of code that the others already cover.
test-sanitize: sanitized
	$(ASIDE) build/sanitize/toplab_tests '~[slow]'

test-fuzz: sanitized
	$(ASIDE) tests/fuzz/run.sh -runs=2000

fuzz: sanitized
	tests/fuzz/run.sh -max_total_time=$(SECONDS) $(TARGETS)

sanitized: setup-test configure-sanitize
	$(ASIDE) cmake --build --preset sanitize --target toplab_tests toplab_fuzzers

test-browser: setup-test build
	$(NODE_TEST) $(BROWSER_TESTS)

test-package: setup-test package
	$(NODE_TEST) tests/package/*.test.js

test-tooling: setup-lint
	$(ASIDE) $(NODE_TEST) tests/tooling/*.test.js

package: build
	rm -f dist/toplab-*
	cd build/wasm && cpack
	cd build/native && cpack

lint: setup-lint configure-native configure-wasm
	$(ASIDE) scripts/lint.sh $(LINT_PATHS)

format: setup-lint
	git ls-files -co --exclude-standard '*.cpp' '*.hpp' | xargs clang-format-$(LLVM) -i

bench: setup-test build
	node tests/bench/run.js $(BENCH)

screenshots: setup-test page
	node scripts/screenshots.js

clean:
	rm -rf build dist

# One level after another, so that two never install at once.
setup-lint: setup-test
setup-test: setup-build
setup-build setup-test setup-lint: setup-%:
	@./emsdk-setup.sh $*

configure-native: setup-build
	$(CONFIGURE) native

configure-sanitize: setup-test
	$(ASIDE) $(CONFIGURE) sanitize

configure-wasm: setup-build
	$(WASM_ENV) $(CONFIGURE) wasm -DTOPLAB_EMBED_DIR="$(EMBED)"
