VERSION  ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo devel)
PREFIX   ?= /usr/local
FUZZTIME ?= 5m
FUZZJOBS ?= 1
SEED     ?= 1
FAULTS   ?= 150
TAGS     := browser,oswire,vm
TARGETS  := linux-amd64 linux-arm64 windows-amd64 darwin-arm64
LINTER   := go run github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0
APIDIFF  := golang.org/x/exp/cmd/apidiff@v0.0.0-20261121134650-e1094eeca1b5
RELEASE  := cmd/evcgw/testdata/833f536
DEBIAN   := cmd/evcgw/debian
BUILD    := CGO_ENABLED=0 go build -trimpath -ldflags '-s -w -X main.release=$(VERSION)'

# The packages that have a test with a word in its name, which spares linking all the others.
having = $(sort $(dir $(shell grep -rlE --include '*_test.go' '^func Test[[:alnum:]]*$(1)' .)))

.PHONY: build run test check lint api test-race test-oswire test-browser test-vm test-deb test-faults mutate fuzz perf install deb dist clean

build:
	$(BUILD) -o bin/evcgw ./cmd/evcgw

run: build
	bin/evcgw bench

test:
	go test ./...

check:
	go build ./...
	go vet -tags $(TAGS) ./...

lint: check
	$(LINTER) run

# Fails if the exported API has a change that breaks a user of the release.
api:
	@set -e; work=$$(mktemp -d); trap 'rm -rf "$$work"' EXIT; \
	GOBIN="$$work" go install $(APIDIFF); \
	cp go.mod go.sum $(RELEASE)/api.txt "$$work"; \
	(cd "$$work"; \
		awk '/^-- .* --$$/ { close(file); system("mkdir -p " $$2); file = $$2 "/api.go"; next } { print > file }' api.txt; \
		./apidiff -m -w released evcgw); \
	"$$work/apidiff" -m -incompatible "$$work/released" evcgw > "$$work/breaks" 2> "$$work/log" || { cat "$$work/log"; exit 1; }; \
	if grep . "$$work/breaks"; then echo "these changes break the released API"; exit 1; fi; \
	echo "the released API is whole"

# Needs a C compiler. The other targets have run vet, and by default each package would sleep a second at its end.
test-race:
	CGO_ENABLED=1 GORACE=atexit_sleep_ms=0 go test -race -short -vet=off -timeout 40m ./...

# Real time, through pseudo-terminals and DTLS on 127.0.0.1.
test-oswire:
	go test -count 1 -parallel 3 -timeout 30m -tags oswire -run OSWire $(call having,OSWire)

# Needs Chromium.
test-browser:
	go test -count 1 -p 1 -timeout 15m -tags browser -run Browser $(call having,Browser)

# Needs QEMU and a Debian kernel: see docs/rack.md.
test-vm:
	go test -count 1 -timeout 20m -tags vm -run VM $(call having,VM)

# Needs dpkg. Installs the package into a scratch root, and runs its bench in an empty folder.
test-deb: deb
	$(DEBIAN)/check.sh bin/evcgw_*.deb

test-faults:
	go test -count 1 -v -run FaultyJourneys ./bench/internal/endurance -journeys 10000

# Plants faults in the kernel, and counts those that "bench --suite all" catches.
mutate:
	go run ./bench/internal/mutate -seed $(SEED) -faults $(FAULTS)

# docs/performance.md explains the variables.
perf: build
	go run ./bench/internal/perf -only '$(ONLY)' -released '$(RELEASED)' -peer '$(PEER)' -peer-lib '$(PEER_LIB)' -peer-include '$(PEER_INCLUDE)'

# Every fuzz target, FUZZJOBS at a time on one worker each. A failing input is saved under testdata/ and becomes a test.
fuzz:
	@grep -rE --include '*_test.go' -o '^func Fuzz\w+' . | sed 's|/[^/]*:func | |' | xargs -n 2 -P $(FUZZJOBS) sh -c '\
		log=$$(go test -run "^$$" -fuzz "^$$1$$" -fuzztime $(FUZZTIME) -fuzzminimizetime 0s -parallel 1 "$$0" 2>&1) || { echo "$$1 in $$0: $$log"; exit 1; }; \
		echo "$$1 in $$0: $$(echo "$$log" | grep execs | tail -n 1)"'

install: DEST = $(DESTDIR)$(PREFIX)
install: build
	mkdir -p "$(DEST)/bin" "$(DEST)/share/bash-completion/completions" "$(DEST)/share/zsh/site-functions" "$(DEST)/share/fish/vendor_completions.d"
	install -m 755 bin/evcgw "$(DEST)/bin/evcgw"
	bin/evcgw completion bash > "$(DEST)/share/bash-completion/completions/evcgw"
	bin/evcgw completion zsh > "$(DEST)/share/zsh/site-functions/_evcgw"
	bin/evcgw completion fish > "$(DEST)/share/fish/vendor_completions.d/evcgw.fish"
	bin/evcgw manual "$(DEST)/share/man/man1"

# The package for this machine alone.
deb: build
	rm -f bin/evcgw_*.deb
	$(DEBIAN)/build.sh '$(VERSION)' "$$(dpkg --print-architecture)" bin/evcgw bin/evcgw bin

dist: build
	rm -rf dist
	@set -e; for target in $(TARGETS); do \
		name=evcgw-$(VERSION)-$$target; echo "dist/$$name.tar.gz"; \
		mkdir -p "dist/$$name/firmware-profiles"; \
		GOOS=$${target%-*} GOARCH=$${target#*-} $(BUILD) -o "dist/$$name/" ./cmd/evcgw; \
		cp -R README.md docs "dist/$$name"; \
		find firmware-profiles -maxdepth 1 -type f ! -name '*.go' -exec cp {} "dist/$$name/firmware-profiles" \; ; \
		if [ $${target%-*} != linux ]; then :; \
		elif command -v dpkg-deb >/dev/null; then $(DEBIAN)/build.sh '$(VERSION)' $${target#*-} "dist/$$name/evcgw" bin/evcgw dist; \
		else echo "no Debian package for $$target: dpkg-deb is missing" >&2; fi; \
		tar -C dist -czf "dist/$$name.tar.gz" "$$name"; rm -r "dist/$$name"; \
	done
	cd dist && $(if $(shell command -v sha256sum),sha256sum,shasum -a 256) evcgw* > SHA256SUMS

clean:
	rm -rf bin dist
