.PHONY: tca

# Reproduces the paper's three examples from mapped reaction SMILES, and fails on a mismatch.
tca: $(CHEMTRACE)
	@sh scripts/paper.sh $(CHEMTRACE) artifacts/paper
