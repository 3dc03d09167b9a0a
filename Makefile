CHEMTRACE := artifacts/cli/chemtrace
SOURCES := $(shell find src data rules -name node_modules -prune -o -print) $(wildcard Directory.*.props)
BROWSER := src/ChemTrace.Report/Browser
RELEASE := -c Release -nologo -v:quiet

# The analyzers double the time of a build, so only `make lint` runs them.
QUICK := $(RELEASE) -p:RunAnalyzers=false
TEST := $(QUICK) --logger "console;verbosity=minimal"

.PHONY: build test crosscheck lint fuzz bench pack install-check clean

build: $(CHEMTRACE)

# A native executable starts in a tenth of the time. It needs gcc or clang to link; ReadyToRun needs nothing, and builds sooner.
NATIVE ?= $(if $(shell command -v clang || command -v gcc),yes,no)
PUBLISH := dotnet publish src/ChemTrace.Cli $(QUICK) --use-current-runtime -o artifacts/cli

$(CHEMTRACE): $(SOURCES)
	@echo 'Building $@, which takes a minute or two.'
	@rm -rf artifacts/cli
	@[ $(NATIVE) = yes ] && $(PUBLISH) -p:PublishAot=true \
		|| { echo 'No native build, so using ReadyToRun.'; $(PUBLISH) --no-self-contained -p:PublishReadyToRun=true; }
	@touch $@

test:
	dotnet test tests/Unit.slnf $(TEST)

crosscheck: build
	dotnet test tests/ChemTrace.CrossChecks $(TEST)

lint:
	dotnet build ChemTrace.sln $(RELEASE) --no-incremental
	dotnet format ChemTrace.sln --verify-no-changes --no-restore
	cd $(BROWSER) && npm ci --silent && npm run --silent lint

# FUZZ multiplies the number of damaged inputs that `make test` tries.
FUZZ ?= 100
fuzz:
	CHEMTRACE_FUZZ=$(FUZZ) dotnet test tests/Unit.slnf $(TEST) --filter TestCategory=Fuzz

# SUITES names the benchmarks to run; the default is all of them.
bench: build
	dotnet run --project tests/ChemTrace.Benchmarks -c Release -p:RunAnalyzers=false -- $(SUITES)

pack:
	rm -rf artifacts/packages
	dotnet pack ChemTrace.sln $(QUICK) -p:RequireNode=true -o artifacts/packages

install-check: pack
	sh scripts/install-check.sh

clean:
	rm -rf artifacts $(BROWSER)/node_modules

include data/paper.mk rules/grammars.mk
