"""Draws compounds as molfiles with RDKit, in every way that a molfile can give stereo, for the cross-checks.

Usage: rdkit_molfiles.py TABLE

Takes the small compounds with complete stereo from the smiles column of TABLE, and shuffles their atoms. Each line of output has the
way of drawing, the SMILES and the molfile's lines, separated by tabs.
"""

import csv
import random
import sys

from rdkit import Chem
from rdkit.Chem import AllChem

MOST_ATOMS = 24


def shuffled(molecule):
    order = list(range(molecule.GetNumAtoms()))
    random.shuffle(order)
    return Chem.RenumberAtoms(molecule, order)


def without_wedges(molfile, keeps_coordinates):
    lines = molfile.split("\n")
    atoms, bonds = int(lines[3][:3]), int(lines[3][3:6])
    for index in range(4, 4 + atoms):
        line = lines[index]
        lines[index] = line[:39] + "  0" + line[42:] if keeps_coordinates else "    0.0000" * 3 + line[30:]
    for index in range(4 + atoms, 4 + atoms + bonds):
        lines[index] = lines[index][:9] + "  0"
    return "\n".join(lines)


def drawings(molecule):
    flat, solid = shuffled(molecule), shuffled(Chem.AddHs(molecule))
    AllChem.Compute2DCoords(flat)
    yield "wedges", Chem.MolToMolBlock(flat)
    yield "V3000", Chem.MolToV3KMolBlock(flat)
    yield "aromatic", Chem.MolToMolBlock(flat, kekulize=False)
    AllChem.Compute2DCoords(solid)
    yield "hydrogens", Chem.MolToMolBlock(solid)
    if AllChem.EmbedMolecule(solid, randomSeed=1) == 0:
        yield "3D", without_wedges(Chem.MolToMolBlock(solid), keeps_coordinates=True)
        if all(bond.GetStereo() == Chem.BondStereo.STEREONONE for bond in molecule.GetBonds()):
            yield "parities", without_wedges(Chem.MolToMolBlock(solid), keeps_coordinates=False)


def is_suitable(molecule):
    """Whether the molecule is small and leaves no stereo open at a carbon, which coordinates would settle."""
    return molecule.GetNumAtoms() <= MOST_ATOMS and all(
        site.specified == Chem.StereoSpecified.Specified
        or (site.type == Chem.StereoType.Atom_Tetrahedral and molecule.GetAtomWithIdx(site.centeredOn).GetSymbol() == "P")
        for site in Chem.FindPotentialStereo(molecule))


random.seed(1)
with open(sys.argv[1], encoding="utf-8") as table:
    for row in csv.DictReader(table):
        compound = Chem.MolFromSmiles(row["smiles"])
        if compound is None:
            continue
        for atom in compound.GetAtoms():
            atom.SetAtomMapNum(0)
        smiles = Chem.MolToSmiles(Chem.MolFromSmiles(Chem.MolToSmiles(compound)))
        compound = Chem.MolFromSmiles(smiles)
        for way, molfile in drawings(compound) if is_suitable(compound) else []:
            print(way, smiles, molfile.replace("\n", "\t"), sep="\t")
