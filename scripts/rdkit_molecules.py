"""RDKit's view of molecules, for the cross-checks.

Usage: rdkit_molecules.py FILE

FILE has one molecule a line: SMILES, or a molfile with tabs for its line ends. For each, this prints a line with three
tab-separated fields: the SMILES as read, the canonical SMILES of the neutral form, and the number of carbon symmetries.
The line is empty if RDKit cannot read the molecule. The count is empty if there are too many automorphisms to try, or if
it could depend on stereo that the molecule leaves open.
"""

import functools
import multiprocessing
import sys

from rdkit import Chem, RDLogger
from rdkit.Chem.MolStandardize import rdMolStandardize

MOST_AUTOMORPHISMS = 1000
UNCHARGER = rdMolStandardize.Uncharger()
TETRAHEDRAL = Chem.MolFromSmarts("[$([X4;H0,H1]),$([#16X3]),$([PX3])]")
CARBON = Chem.MolFromSmarts("[#6]")


def read(text):
    molecule = Chem.MolFromMolBlock(text.replace("\t", "\n")) if "\t" in text else Chem.MolFromSmiles(text)
    if molecule is not None and "\t" in text:
        for atom in molecule.GetAtoms():
            atom.SetAtomMapNum(0)
        # Reading it again drops the marks that only the map numbers made stereogenic.
        molecule = Chem.MolFromSmiles(Chem.MolToSmiles(molecule))
    return molecule


def carbon_permutations(molecule, carbons, ranks):
    """What the graph's automorphisms do to the carbons, or None if there are too many."""
    if len({ranks[carbon] for carbon in carbons}) == len(carbons):
        return {carbons}
    matches = molecule.GetSubstructMatches(molecule, uniquify=False, maxMatches=MOST_AUTOMORPHISMS + 1)
    if len(matches) > MOST_AUTOMORPHISMS:
        return None
    return {tuple(match[carbon] for carbon in carbons) for match in matches if [ranks[atom] for atom in match] == ranks}


def label(molecule, carbons):
    for number, carbon in enumerate(carbons):
        molecule.GetAtomWithIdx(carbon).SetIsotope(100 + number)


def open_sites(molecule):
    return [site for site in Chem.FindPotentialStereo(molecule) if site.specified != Chem.StereoSpecified.Specified]


def can_move(site, molecule, ranks):
    """Whether an automorphism might take the site elsewhere or turn it over."""
    around = [ranks[atom] for atom in site.controllingAtoms if atom < len(ranks)]
    is_bond = site.type == Chem.StereoType.Bond_Double
    atom = molecule.GetBondWithIdx(site.centeredOn).GetBeginAtomIdx() if is_bond else site.centeredOn
    return ranks.count(ranks[atom]) > 1 or len(set(around)) < len(around)


def fix_open_sites(molecule):
    """Gives every site that is stereogenic under the isotopes one handedness, as a 3D embedding would."""
    for (index,) in molecule.GetSubstructMatches(TETRAHEDRAL):
        if molecule.GetAtomWithIdx(index).GetChiralTag() == Chem.ChiralType.CHI_UNSPECIFIED:
            molecule.GetAtomWithIdx(index).SetChiralTag(Chem.ChiralType.CHI_TETRAHEDRAL_CW)
    for site in open_sites(molecule):
        if site.type == Chem.StereoType.Bond_Double:
            bond, around = molecule.GetBondWithIdx(site.centeredOn), list(site.controllingAtoms)
            if max(around[0], around[2]) < molecule.GetNumAtoms():
                bond.SetStereoAtoms(around[0], around[2])
                bond.SetStereo(Chem.BondStereo.STEREOTRANS)
    Chem.SetDoubleBondNeighborDirections(molecule)


@functools.cache
def count_symmetries(smiles):
    """The permutations of the carbons that give the same stereoisomer when each carbon has an isotope of its own."""
    molecule = Chem.MolFromSmiles(smiles)
    if molecule is None:
        return ""
    carbons = tuple(match[0] for match in molecule.GetSubstructMatches(CARBON, maxMatches=molecule.GetNumAtoms()))
    ranks = list(Chem.CanonicalRankAtoms(molecule, breakTies=False, includeChirality=False))
    permutations = carbon_permutations(molecule, carbons, ranks)
    if permutations is not None and len(permutations) == 1:
        return "1"
    if permutations is None or any(can_move(site, molecule, ranks) for site in open_sites(molecule)):
        return ""
    label(molecule, carbons)
    fix_open_sites(molecule)

    def isomer(order):
        copy = Chem.Mol(molecule)
        label(copy, order)
        Chem.AssignStereochemistry(copy, cleanIt=True, force=True)
        return Chem.MolToSmiles(copy)

    original = isomer(carbons)
    return str(sum(order == carbons or isomer(order) == original for order in permutations))


def describe(line):
    molecule = read(line.rstrip("\n"))
    if molecule is None:
        return ""
    written = Chem.MolToSmiles(molecule)
    is_charged = "+" in written or "-]" in written or "-2]" in written
    neutral = Chem.MolToSmiles(UNCHARGER.uncharge(molecule)) if is_charged else written
    return f"{written}\t{neutral}\t{count_symmetries(neutral)}"


if __name__ == "__main__":
    RDLogger.DisableLog("rdApp.*")
    with open(sys.argv[1], encoding="utf-8") as lines, multiprocessing.Pool() as pool:
        for result in pool.imap(describe, lines, chunksize=200):
            print(result)
