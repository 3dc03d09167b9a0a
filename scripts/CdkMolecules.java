import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openscience.cdk.aromaticity.Kekulization;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.io.MDLV2000Reader;
import org.openscience.cdk.io.MDLV3000Reader;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smiles.SmiFlavor;
import org.openscience.cdk.smiles.SmilesGenerator;
import org.openscience.cdk.smiles.SmilesParser;
import org.openscience.cdk.stereo.StereoElementFactory;
import org.openscience.cdk.tools.manipulator.AtomContainerManipulator;

/**
 * CDK's view of molecules, for the cross-checks. The input file has one molecule a line: SMILES, or a molfile with tabs for its line ends.
 * For each, this prints the isomeric SMILES as read, a tab, and the unique SMILES of the neutral form, which has no stereo or isotopes.
 * The line is empty if CDK cannot read the molecule.
 */
public final class CdkMolecules {
    private static final SmilesParser PARSER = new SmilesParser(SilentChemObjectBuilder.getInstance());
    private static final SmilesGenerator ISOMERIC = new SmilesGenerator(SmiFlavor.Stereo | SmiFlavor.AtomicMassStrict);

    public static void main(String[] arguments) throws Exception {
        var output = new StringBuilder();
        for (var line : Files.readAllLines(Path.of(arguments[0]))) {
            try {
                var molecule = line.contains("\t") ? readMolfile(line.replace('\t', '\n')) : PARSER.parseSmiles(line);
                var written = ISOMERIC.create(molecule);
                var unique = SmilesGenerator.unique().create(neutralize(AtomContainerManipulator.suppressHydrogens(molecule)));
                output.append(written).append('\t').append(unique);
            } catch (CDKException | RuntimeException unreadable) {
                // The empty line says so.
            }
            output.append('\n');
        }
        System.out.print(output);
    }

    private static IAtomContainer readMolfile(String text) throws CDKException {
        var empty = SilentChemObjectBuilder.getInstance().newAtomContainer();
        var molecule = text.contains("V3000")
            ? new MDLV3000Reader(new StringReader(text)).read(empty)
            : new MDLV2000Reader(new StringReader(text)).read(empty);
        var hasAromaticBonds = false;
        for (IAtom atom : molecule.atoms()) {
            // CDK leaves the hydrogens of aromatic atoms open. Only a carbon with two neighbors surely has one.
            if (atom.getImplicitHydrogenCount() == null) {
                atom.setImplicitHydrogenCount(atom.getAtomicNumber() == 6 && atom.getBondCount() == 2 ? 1 : 0);
            }
        }
        for (IBond bond : molecule.bonds()) {
            hasAromaticBonds |= bond.isAromatic();
        }
        if (hasAromaticBonds) {
            Kekulization.kekulize(molecule);
            molecule.setStereoElements(StereoElementFactory.using2DCoordinates(molecule).createAll());
        }
        return molecule;
    }

    /** Adds or removes protons at charged nitrogen, oxygen, sulfur and halogen atoms that have no opposite charge beside them. */
    private static IAtomContainer neutralize(IAtomContainer molecule) {
        for (IAtom atom : molecule.atoms()) {
            int charge = atom.getFormalCharge();
            var isPaired = molecule.getConnectedAtomsList(atom).stream().anyMatch(other -> other.getFormalCharge() * charge < 0);
            if (atom.getSymbol().matches("[NOSFI]|Se|Cl|Br") && !isPaired && atom.getImplicitHydrogenCount() >= charge) {
                atom.setImplicitHydrogenCount(atom.getImplicitHydrogenCount() - charge);
                atom.setFormalCharge(0);
            }
        }
        return molecule;
    }
}
