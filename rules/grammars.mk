# Each target grows a network from one grammar, and traces its first carbon source through it into artifacts/grammars/NAME.

GRAMMARS := formose glycolysis pentose-phosphate

.PHONY: grammars $(GRAMMARS)

grammars: $(GRAMMARS)

formose: EXPAND := --max-carbons 5
formose: TRACE := --label '[13C]formaldehyde'
glycolysis: TRACE := --label glucose --target pyruvate
pentose-phosphate: EXPAND := --max-carbons 7
pentose-phosphate: TRACE := --label '[2-13C]G6P'

$(GRAMMARS): $(CHEMTRACE)
	mkdir -p artifacts/grammars
	$(CHEMTRACE) expand --rules rules/$@ --start rules/$@/start.csv $(EXPAND) -o artifacts/grammars/$@.json
	$(CHEMTRACE) trace artifacts/grammars/$@.json $(TRACE) -o artifacts/grammars/$@
