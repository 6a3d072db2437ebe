# make run      set up, build, and serve the page on localhost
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

.PHONY: run build page cli package screenshots bench fuzz fuzzers lint format clean \
        test test-native test-sanitize test-fuzz test-browser test-package \
        setup-build setup-test setup-lint configure-native configure-sanitize
.NOTPARALLEL:

run: page
	python3 scripts/serve.py dist $(PORT)

build: page cli

page: setup-build
	cmake --preset wasm --log-level=WARNING -DTOPLAB_QUICK=$(QUICK) \
	  -DTOPLAB_EMBED_DIR="$(EMBED)" >/dev/null
	cmake --build --preset wasm

cli: setup-build configure-native
	cmake --build --preset native --target toplab

test: test-native test-sanitize test-fuzz test-browser test-package

test-native: setup-test configure-native
	cmake --build --preset native --target toplab toplab_tests
	build/native/toplab_tests

# Tests tagged [slow] repeat thousands of runs of code that the others already cover.
test-sanitize: setup-test configure-sanitize
	cmake --build --preset sanitize --target toplab_tests
	build/sanitize/toplab_tests '~[slow]'

test-fuzz: fuzzers
	tests/fuzz/run.sh -runs=2000

fuzz: fuzzers
	tests/fuzz/run.sh -max_total_time=$(SECONDS) $(TARGETS)

fuzzers: setup-test configure-sanitize
	cmake --build --preset sanitize --target toplab_fuzzers

test-browser: setup-test build
	node --test --test-reporter=spec tests/browser/*.test.js

test-package: setup-test package
	node --test --test-reporter=spec tests/package/*.test.js

package: build
	rm -f dist/toplab-*
	cd build/wasm && cpack
	cd build/native && cpack

lint: setup-lint
	scripts/lint.sh

format: setup-lint
	git ls-files -co --exclude-standard '*.cpp' '*.hpp' | xargs clang-format-19 -i

bench: setup-test build
	node tests/bench/run.js $(BENCH)

screenshots: setup-test page
	node scripts/screenshots.js

clean:
	rm -rf build dist

setup-build setup-test setup-lint: setup-%:
	@./emsdk-setup.sh $*

configure-native configure-sanitize: configure-%:
	cmake --preset $* --log-level=WARNING -DTOPLAB_QUICK=$(QUICK) >/dev/null
