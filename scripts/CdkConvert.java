import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smiles.SmilesGenerator;
import org.openscience.cdk.smiles.SmilesParser;

/** The CDK baseline of the conversion benchmark: parses each reaction SMILES in a file and writes its compounds as unique SMILES. */
public final class CdkConvert {
    public static void main(String[] arguments) throws Exception {
        var parser = new SmilesParser(SilentChemObjectBuilder.getInstance());
        var generator = SmilesGenerator.unique();
        var compounds = new HashSet<String>();
        var lines = Files.readAllLines(Path.of(arguments[0]));
        for (var line : lines) {
            var reaction = parser.parseReactionSmiles(line);
            for (var side : List.of(reaction.getReactants(), reaction.getProducts())) {
                for (IAtomContainer molecule : side.atomContainers()) {
                    compounds.add(generator.create(molecule));
                }
            }
        }
        System.out.printf("{\"records\": %d, \"compounds\": %d}%n", lines.size(), compounds.size());
    }
}
