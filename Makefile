CHEMTRACE := artifacts/cli/chemtrace
SOURCES := $(shell find src data rules -type f -not -path '*/node_modules/*') $(wildcard Directory.*.props)

# The analyzers double the time of a build, so only `make lint` runs them.
NO_ANALYZERS := -p:RunAnalyzers=false

.PHONY: build test crosscheck lint bench clean

build: $(CHEMTRACE)

$(CHEMTRACE): $(SOURCES)
	dotnet publish src/ChemTrace.Cli -c Release --use-current-runtime --no-self-contained -p:PublishReadyToRun=true $(NO_ANALYZERS) -o artifacts/cli
	@touch $@

test:
	dotnet test ChemTrace.sln -c Release $(NO_ANALYZERS) --filter 'FullyQualifiedName!~ChemTrace.CrossChecks'

crosscheck: build
	dotnet test tests/ChemTrace.CrossChecks -c Release $(NO_ANALYZERS)

lint:
	dotnet format ChemTrace.sln --verify-no-changes
	dotnet build ChemTrace.sln -c Release

# SUITES names the benchmarks to run; the default is all of them.
bench: build
	dotnet run --project tests/ChemTrace.Benchmarks -c Release $(NO_ANALYZERS) -- $(SUITES)

clean:
	rm -rf artifacts

include $(wildcard data/*.mk rules/*.mk)
