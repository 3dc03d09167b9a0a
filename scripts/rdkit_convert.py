"""The RDKit baseline of the conversion benchmark.

Usage: rdkit_convert.py FILE

Parses each reaction SMILES in FILE, names its compounds by canonical SMILES, and lists the automorphisms of each distinct
compound. Prints the counts as JSON.
"""

import json
import sys

from rdkit import Chem, RDLogger

RDLogger.DisableLog("rdApp.*")
automorphisms = {}
records = 0
with open(sys.argv[1], encoding="utf-8") as lines:
    for line in lines:
        educts, _, products = line.split()[0].split(">")
        for smiles in f"{educts}.{products}".split("."):
            molecule = Chem.MolFromSmiles(smiles)
            for atom in molecule.GetAtoms():
                atom.SetAtomMapNum(0)
            name = Chem.MolToSmiles(molecule)
            if name not in automorphisms:
                automorphisms[name] = molecule.GetSubstructMatches(molecule, uniquify=False, useChirality=True)
        records += 1

print(json.dumps({"records": records, "compounds": len(automorphisms)}))
